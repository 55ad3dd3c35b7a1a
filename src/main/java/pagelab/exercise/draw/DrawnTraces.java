package pagelab.exercise.draw;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pagelab.policy.Trait;
import pagelab.sim.Setup;
import pagelab.trace.Dice;
import pagelab.trace.Trace;

/**
 * A different trace for each student, all meeting one {@link Standard}.
 *
 * <p>A few fresh samples are tried first, each nudged to the right fault count; long traces pass at
 * once. Failing that, a random walk leaves from one of the calibration's starts, so that a draw
 * always succeeds.
 */
public final class DrawnTraces implements Traces {
  private static final int FRESH_TRIES = 3;
  private static final int CHANGES = 6;
  private static final int RENAMINGS = 6;

  private final TraceSpace space;
  private final Demands demands;
  private final boolean fair;
  private final String place;
  private @Nullable Calibration calibration;

  /**
   * Does no work until the first draw.
   *
   * @param fair false gives the workload's plain samples, as far as the demands allow
   * @param place where the demands were made, for errors
   */
  public DrawnTraces(TraceSpace space, Demands demands, boolean fair, String place) {
    this.space = fair && demands.faults() == null ? space.withoutPadding() : space;
    this.demands = demands;
    this.fair = fair;
    this.place = place;
  }

  private synchronized Calibration calibration() {
    if (calibration == null) {
      calibration = Calibration.of(space, demands, fair, place);
    }
    return calibration;
  }

  @Override
  public Setup setup() {
    return space.setup();
  }

  @Override
  public Trace draw(Dice dice) {
    return space.trace(!fair && demands.equals(Demands.NONE) ? space.sample(dice) : search(dice));
  }

  private int[] search(Dice dice) {
    Standard standard = calibration().standard();
    return standard
        .freshSamples(FRESH_TRIES, dice)
        .findFirst()
        .orElseGet(() -> walk(standard, dice));
  }

  private int[] walk(Standard standard, Dice dice) {
    int[] walked = standard.wander(dice.pick(calibration().starts()), CHANGES, dice);
    for (int i = 0; i < RENAMINGS; i++) {
      int[] renamed = space.renamed(walked, dice);
      if (standard.isMetBy(renamed)) {
        return renamed;
      }
    }
    return walked;
  }

  @Override
  public boolean varies() {
    return true;
  }

  @Override
  public boolean hasWrites() {
    return space.workload().writes() > 0;
  }

  @Override
  public List<String> warnings() {
    Standard standard = calibration().standard();
    String mend = ". Try a longer trace, more pages, or the uniform workload.";
    if (!standard.hiddenMistakes().isEmpty()) {
      return List.of(
          "traces of this shape cannot tell "
              + setup().rule().name()
              + " from "
              + String.join(", ", standard.hiddenMistakes())
              + mend);
    }
    return standard.cheapRivals().isEmpty()
        ? List.of()
        : List.of(
            "on traces of this shape, following "
                + String.join(" or ", standard.cheapRivals())
                + " may cost no more than one slip"
                + mend);
  }

  @Override
  public Traces withoutTies() {
    return demands.noTies() || setup().rule().is(Trait.RANDOM)
        ? this
        : new DrawnTraces(space, demands.withoutTies(), fair, place);
  }
}
