package pagelab.exercise.draw;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import pagelab.trace.Dice;

/**
 * Works out, from the exercise alone, the standard that its variants will meet.
 *
 * <p>A {@link Witness} fixes the fault count and shows what can be reached. The standard is the
 * highest up to that which leaves a class room to differ; no mistake that the witness exposes is
 * ever given up.
 *
 * @param starts traces that meet the standard, spread by a random walk
 */
record Calibration(Standard standard, List<int[]> starts) {
  /** A standard costs no variety worth having if this many fresh samples in so many meet it. */
  private static final int COMMON = 5;

  private static final int FRESH_SAMPLES = 1200;

  /** Up to this length even a common standard may be met by few traces. */
  private static final int SHORT = 15;

  /**
   * A walk that passes this many traces without meeting one twice has tens of thousands to choose
   * from.
   */
  private static final int ROOMY = 400;

  /** The least variety for which another policy is still held to two wrong rows. */
  private static final int NARROW = 60;

  private static final int STARTS = 160;
  private static final int STRIDE = 8;

  /** Which mistakes must give tables that differ from each other's. */
  private enum Apart {
    ALL,
    PECULIAR,
    NONE
  }

  /**
   * The most wrong rows to ask for.
   *
   * @param confusable of a policy that this one is known to be confused with
   * @param rivals of any other policy
   * @param others of any other mistake
   */
  private record Level(int confusable, int rivals, int others, Apart apart) {}

  /** Worth having only at no cost in variety. */
  private static final List<Level> HIGH =
      List.of(
          new Level(3, 3, 2, Apart.ALL),
          new Level(3, 2, 2, Apart.ALL),
          new Level(2, 2, 2, Apart.ALL),
          new Level(3, 2, 1, Apart.ALL));

  /** Each given up only when students would otherwise share a trace. */
  private static final List<Level> BASIC =
      List.of(
          new Level(2, 2, 1, Apart.ALL),
          new Level(2, 2, 1, Apart.PECULIAR),
          new Level(2, 2, 1, Apart.NONE));

  private static final Level LOW = new Level(2, 1, 1, Apart.NONE);
  private static final Level LOWEST = new Level(1, 1, 1, Apart.NONE);

  /**
   * Calibrates, or says at {@code place} which demand cannot be met.
   *
   * @param fair whether to hold the fault count and expose mistakes, or only to meet the demands
   */
  static Calibration of(TraceSpace space, Demands demands, boolean fair, String place) {
    Dice dice = Dice.seeded(1);
    Exposure exposure =
        fair ? Exposure.ofLikelyMistakes(space.setup()) : new Exposure(space.setup(), List.of());
    Witness witness = Witness.revealing(space, demands, exposure, dice, place);
    Function<Level, Standard> at =
        level ->
            standard(
                space,
                fair ? demands.withFaults(witness.faults()) : demands,
                exposure,
                witness.profile(),
                level);
    int samples = FRESH_SAMPLES * 16 / Math.max(16, space.length());
    Optional<Standard> roomy =
        HIGH.stream()
            .map(at)
            .filter(each -> each.freshSamples(samples, dice).limit(COMMON).count() == COMMON)
            .filter(
                each -> space.length() > SHORT || hasRoom(space, walk(each, witness, dice), ROOMY))
            .findFirst()
            .or(
                () ->
                    BASIC.stream()
                        .map(at)
                        .filter(each -> hasRoom(space, walk(each, witness, dice), ROOMY))
                        .findFirst())
            .or(
                () ->
                    Optional.of(at.apply(LOW))
                        .filter(each -> hasRoom(space, walk(each, witness, dice), NARROW)));
    Witness from = roomy.isPresent() ? witness : witness.plainer(dice);
    Standard standard =
        roomy.orElseGet(
            () ->
                standard(
                    space,
                    fair ? demands.withFaults(from.faults()) : demands,
                    exposure,
                    from.profile(),
                    LOWEST));
    return new Calibration(standard, walk(standard, from, dice).limit(STARTS).toList());
  }

  private static Stream<int[]> walk(Standard standard, Witness from, Dice dice) {
    return Stream.iterate(from.references(), here -> standard.wander(here, STRIDE, dice)).skip(1);
  }

  /** Whether a walk passes so many traces with no more than one met twice, renaming aside. */
  private static boolean hasRoom(TraceSpace space, Stream<int[]> walk, int traces) {
    Set<String> seen = new HashSet<>();
    return walk.limit(traces)
            .filter(
                references -> !seen.add(Traces.likeness(space.setup(), space.trace(references))))
            .limit(2)
            .count()
        < 2;
  }

  private static Standard standard(
      TraceSpace space, Demands demands, Exposure exposure, Exposure.Profile witness, Level level) {
    int[] errors = new int[exposure.size()];
    long[] tables = new long[exposure.size()];
    for (int i = 0; i < errors.length; i++) {
      boolean peculiar = exposure.isPeculiar(i);
      int wanted =
          !exposure.isAnotherPolicy(i)
              ? level.others()
              : peculiar ? level.confusable() : level.rivals();
      errors[i] = Math.min(witness.errors()[i], wanted);
      tables[i] =
          level.apart() == Apart.ALL || (level.apart() == Apart.PECULIAR && peculiar)
              ? witness.tables()[i]
              : Standard.ANY_TABLE;
    }
    return new Standard(space, demands, exposure, errors, tables);
  }
}
