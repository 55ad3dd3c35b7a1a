package pagelab.exercise;

import java.util.List;
import pagelab.exercise.accesstime.AccessTimeExercise;
import pagelab.exercise.addresses.AddressesExercise;
import pagelab.exercise.arrayloops.ArrayLoopsExercise;
import pagelab.exercise.belady.Belady;
import pagelab.exercise.code.CodeExercise;
import pagelab.exercise.compare.CompareExercise;
import pagelab.exercise.loadcontrol.LoadControlExercise;
import pagelab.exercise.snapshot.SnapshotExercise;
import pagelab.exercise.table.TableExercise;
import pagelab.exercise.workingset.WorkingSetExercise;
import pagelab.exercise.worstcase.WorstCaseExercise;

/** Every kind of exercise. A new one needs its subpackage, its message bundle and a line here. */
public final class Kinds {
  public static final List<Kind> ALL =
      List.of(
          TableExercise.KIND,
          WorstCaseExercise.KIND,
          Belady.KIND,
          CompareExercise.KIND,
          SnapshotExercise.KIND,
          AccessTimeExercise.KIND,
          AddressesExercise.KIND,
          WorkingSetExercise.KIND,
          LoadControlExercise.KIND,
          ArrayLoopsExercise.KIND,
          CodeExercise.KIND);

  private Kinds() {}
}
