package pagelab.course;

import java.util.List;
import java.util.function.ToDoubleFunction;
import pagelab.text.Decimals;

/** One student's marks, with an entry for every exercise of the set. */
public record StudentResult(String id, double score, double max, List<ExerciseResult> exercises) {
  public static StudentResult of(String id, List<ExerciseResult> exercises) {
    return new StudentResult(
        id, sum(exercises, ExerciseResult::score), sum(exercises, ExerciseResult::max), exercises);
  }

  private static double sum(List<ExerciseResult> exercises, ToDoubleFunction<ExerciseResult> part) {
    return Decimals.round(exercises.stream().mapToDouble(part).sum(), 6);
  }
}
