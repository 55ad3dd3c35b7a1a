package pagelab.exercise.draw;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import pagelab.sim.Memory;
import pagelab.sim.Setup;
import pagelab.trace.Dice;
import pagelab.trace.Trace;

/**
 * Works out, from the exercise alone, the standard that its variants will meet.
 *
 * <p>It searches for the trace that best exposes the mistakes at near the workload's usual number
 * of faults. That witness fixes the fault count and proves its standard can be met. If few traces
 * around it meet the same, the standard is eased until there is room for a class to differ; no
 * mistake that the witness exposes is ever given up.
 *
 * @param witnesses traces that meet the standard, spread by a random walk
 */
record Calibration(Standard standard, List<int[]> witnesses) {
  /** The steps between one witness and the next, and from a witness to a student's trace. */
  static final int CHANGES = 10;

  private static final int WITNESSES = 64;
  private static final int SAMPLES = 101;

  /** There is room if one step in this many keeps to the standard. */
  private static final int ROOMY = 16;

  /**
   * The most wrong rows asked of another policy and of any other mistake, and whether mistakes must
   * differ.
   */
  private record Level(int rivals, int others, boolean apart) {}

  private static final List<Level> LEVELS =
      List.of(
          new Level(3, 2, true),
          new Level(2, 2, true),
          new Level(2, 1, true),
          new Level(2, 1, false),
          new Level(1, 1, false));

  /**
   * Calibrates, or says at {@code place} which demand cannot be met.
   *
   * @param fair whether to hold the fault count and expose mistakes, or only to meet the demands
   */
  static Calibration of(TraceSpace space, Demands demands, boolean fair, String place) {
    Dice dice = Dice.seeded(1);
    Setup setup = space.setup();
    ToIntFunction<int[]> faults =
        references -> (int) Memory.run(setup, space.trace(references)).faults();
    int[] usual =
        Stream.generate(() -> space.sample(dice))
            .limit(SAMPLES)
            .sorted(Comparator.comparingInt(faults))
            .toList()
            .get(SAMPLES / 2);
    int[] start = DemandSearch.meet(space, demands, usual, dice, place);
    Exposure exposure = fair ? Exposure.ofLikelyMistakes(setup) : new Exposure(setup, List.of());
    int[] witness =
        fair
            ? mostRevealing(space, demands, exposure, start, faults.applyAsInt(usual), dice)
            : start;
    Demands held = fair ? demands.withFaults(faults.applyAsInt(witness)) : demands;
    Exposure.Profile profile = exposure.measure(space.trace(witness));
    List<Standard> standards =
        LEVELS.stream().map(level -> standard(space, held, exposure, profile, level)).toList();
    int probe = 10 * CHANGES;
    Standard standard =
        standards.stream()
            .filter(each -> each.wander(witness.clone(), probe, probe * ROOMY, dice) == probe)
            .findFirst()
            .orElse(standards.get(standards.size() - 1));
    List<int[]> witnesses = new ArrayList<>();
    for (int i = 0; i < WITNESSES; i++) {
      standard.wander(witness, CHANGES, CHANGES * ROOMY, dice);
      witnesses.add(witness.clone());
    }
    return new Calibration(standard, witnesses);
  }

  private static Standard standard(
      TraceSpace space, Demands demands, Exposure exposure, Exposure.Profile witness, Level level) {
    int[] errors = new int[exposure.size()];
    Arrays.setAll(
        errors,
        i ->
            Math.min(
                witness.errors()[i],
                exposure.isAnotherPolicy(i) ? level.rivals() : level.others()));
    return new Standard(
        space,
        demands,
        exposure,
        errors,
        level.apart() ? witness.tables() : new long[errors.length]);
  }

  /** Searches again from the best trace so far, for longer, while a mistake stays hidden. */
  private static int[] mostRevealing(
      TraceSpace space,
      Demands demands,
      Exposure exposure,
      int[] start,
      int usualFaults,
      Dice dice) {
    ToIntFunction<Trace> cost =
        trace -> {
          Demands.Outcome outcome = demands.run(space.setup(), trace);
          if (demands.shortfall(outcome) > 0) {
            return Integer.MAX_VALUE;
          }
          return obscurity(exposure, exposure.measure(trace))
              + (demands.faults() == null ? 4 * Math.abs(outcome.faults() - usualFaults) : 0);
        };
    int budget = Math.max(100, 40_000 / Math.max(12, space.length()));
    int[] best = space.cheapest(start, cost, budget, 20, dice);
    if (!exposure.hidden(exposure.measure(space.trace(best)).errors()).isEmpty()) {
      best = space.cheapest(best, cost, 4 * budget, 80, dice);
    }
    return best;
  }

  /** What a trace leaves to be desired. A hidden mistake outweighs everything else. */
  private static int obscurity(Exposure exposure, Exposure.Profile profile) {
    int cost = 0;
    for (int i = 0; i < exposure.size(); i++) {
      boolean rival = exposure.isAnotherPolicy(i);
      cost +=
          switch (profile.errors()[i]) {
            case 0 -> rival ? 200 : 150;
            case 1 -> rival ? 30 : 10;
            case 2 -> rival ? 3 : 0;
            default -> 0;
          };
      for (int other = 0; other < i; other++) {
        cost += profile.errors()[i] > 0 && profile.tables()[other] == profile.tables()[i] ? 12 : 0;
      }
    }
    return cost;
  }
}
