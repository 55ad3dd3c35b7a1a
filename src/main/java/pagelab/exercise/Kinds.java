package pagelab.exercise;

import java.util.List;
import pagelab.exercise.code.CodeExercise;
import pagelab.exercise.table.TableExercise;

/** Every kind of exercise. A new one needs its subpackage, its message bundle and a line here. */
public final class Kinds {
  public static final List<Kind> ALL = List.of(TableExercise.KIND, CodeExercise.KIND);

  private Kinds() {}
}
