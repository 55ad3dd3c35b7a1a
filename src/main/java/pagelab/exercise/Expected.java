package pagelab.exercise;

import java.util.List;

/**
 * The right value of one blank.
 *
 * @param accepted its right spellings, the model one first; empty text means "leave it blank"
 * @param tolerance how far off a number may be
 * @param weight its part of the marks, in proportion to the others'
 */
public record Expected(List<String> accepted, double tolerance, double weight) {
  public static Expected of(Object value) {
    return new Expected(List.of(value.toString()), 0, 1);
  }

  public Expected weighing(double other) {
    return new Expected(accepted, tolerance, other);
  }
}
