package pagelab.exercise.draw;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pagelab.trace.Dice;
import pagelab.trace.Trace;

/**
 * A trace that meets the demands and best exposes the mistakes, at near the workload's usual number
 * of faults.
 */
final class Witness {
  private static final int SAMPLES = 101;

  /** The least {@link #obscurity} that is worth a longer search. */
  private static final int FLAW = 10;

  private final TraceSpace space;
  private final Demands demands;
  private final Exposure exposure;
  private final int usualFaults;
  private final int[] references;

  private Witness(
      TraceSpace space, Demands demands, Exposure exposure, int usualFaults, int[] references) {
    this.space = space;
    this.demands = demands;
    this.exposure = exposure;
    this.usualFaults = usualFaults;
    this.references = references;
  }

  static Witness revealing(
      TraceSpace space, Demands demands, Exposure exposure, Dice dice, String place) {
    int[] usual =
        Stream.generate(() -> space.sample(dice))
            .limit(SAMPLES)
            .sorted(Comparator.comparingInt(space::faults))
            .toList()
            .get(SAMPLES / 2);
    Witness start =
        new Witness(
            space,
            demands,
            exposure,
            space.faults(usual),
            DemandSearch.meet(space, demands, usual, dice, place));
    Witness best = start.improved(start::obscurity, 1, 20, dice);
    Exposure.Profile profile = best.profile();
    boolean hides =
        IntStream.range(0, exposure.size())
            .anyMatch(i -> profile.errors()[i] < (exposure.isAnotherPolicy(i) ? 2 : 1));
    return best.obscurity(profile) < FLAW
        ? best
        : best.improved(best::obscurity, hides ? 4 : 1, 80, dice);
  }

  /**
   * One that exposes as many mistakes, however faintly, with a more usual fault count: such traces
   * are commoner.
   */
  Witness plainer(Dice dice) {
    return improved(
        profile ->
            150 * (int) Arrays.stream(profile.errors()).filter(errors -> errors == 0).count(),
        2,
        60,
        dice);
  }

  int[] references() {
    return references;
  }

  int faults() {
    return space.faults(references);
  }

  Exposure.Profile profile() {
    return exposure.measure(space.trace(references));
  }

  private Witness improved(
      ToIntFunction<Exposure.Profile> flaws, int effort, double heat, Dice dice) {
    ToIntFunction<Trace> cost =
        trace -> {
          Demands.Outcome outcome = demands.run(space.setup(), trace);
          if (demands.shortfall(outcome) > 0) {
            return Integer.MAX_VALUE;
          }
          return flaws.applyAsInt(exposure.measure(trace))
              + (demands.faults() == null ? 4 * Math.abs(outcome.faults() - usualFaults) : 0);
        };
    int budget = effort * Math.max(100, 40_000 / Math.max(12, space.length()));
    return new Witness(
        space,
        demands,
        exposure,
        usualFaults,
        space.cheapest(references, cost, budget, heat, dice));
  }

  /** What a trace leaves to be desired. A hidden mistake outweighs everything else. */
  private int obscurity(Exposure.Profile profile) {
    int cost = 0;
    for (int i = 0; i < exposure.size(); i++) {
      boolean rival = exposure.isAnotherPolicy(i);
      cost +=
          switch (profile.errors()[i]) {
            case 0 -> rival ? 200 : 150;
            case 1 -> rival ? 40 : FLAW;
            case 2 -> !rival ? 0 : exposure.isPeculiar(i) ? 6 : 2;
            default -> 0;
          };
      for (int other = 0; other < i; other++) {
        cost += profile.errors()[i] > 0 && profile.tables()[other] == profile.tables()[i] ? 12 : 0;
      }
    }
    return cost;
  }
}
