package pagelab.exercise.draw;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import pagelab.trace.Dice;
import pagelab.trace.Trace;

/**
 * What every variant of an exercise must reach: the demands, a number of wrong rows for each
 * mistake, and different tables for the pairs of mistakes that a witness trace tells apart.
 */
final class Standard {
  private final TraceSpace space;
  private final Demands demands;
  private final Exposure exposure;
  private final int[] errors;
  private final long[] witnessTables;

  /** Mistakes with equal entries in {@code witnessTables} need not be told apart. */
  Standard(
      TraceSpace space, Demands demands, Exposure exposure, int[] errors, long[] witnessTables) {
    this.space = space;
    this.demands = demands;
    this.exposure = exposure;
    this.errors = errors;
    this.witnessTables = witnessTables;
  }

  /** How far a trace is from the demands, which is cheap to tell. */
  int shortfall(Trace trace) {
    return demands.shortfall(demands.run(space.setup(), trace));
  }

  boolean isMetBy(int[] references) {
    Trace trace = space.trace(references);
    if (shortfall(trace) > 0) {
      return false;
    }
    long[] tables = new long[errors.length];
    for (int i = 0; i < errors.length; i++) {
      if (errors[i] == 0) {
        continue;
      }
      Played table = exposure.play(i, trace);
      tables[i] = table.signature();
      for (int other = 0; other < i; other++) {
        if (tables[other] == tables[i] && witnessTables[other] != witnessTables[i]) {
          return false;
        }
      }
      if (exposure.errors(table, trace, errors[i]) < errors[i]) {
        return false;
      }
    }
    return true;
  }

  /**
   * Takes random steps that keep to the standard, until {@code changes} have been made.
   *
   * @return how many it made before it ran out of patience
   */
  int wander(int[] references, int changes, int patience, Dice dice) {
    UnaryOperator<int[]> steps = space.steps(dice);
    int made = 0;
    for (int tries = 0; made < changes && tries < patience; tries++) {
      int[] next = steps.apply(references);
      if (!Arrays.equals(next, references) && isMetBy(next)) {
        System.arraycopy(next, 0, references, 0, next.length);
        made++;
      }
    }
    return made;
  }

  List<String> hiddenMistakes() {
    return exposure.hidden(errors);
  }
}
