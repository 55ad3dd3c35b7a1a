package pagelab.sim;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import pagelab.io.BadInputException;
import pagelab.policy.Common;
import pagelab.policy.Mistake;
import pagelab.policy.Rule;
import pagelab.policy.Setting;
import pagelab.policy.Settings;
import pagelab.policy.Snapshot;
import pagelab.policy.Trait;

/**
 * A memory before its first reference.
 *
 * @param frames 0 for a policy with no fixed frames
 * @param preload the pages in memory, from frame 0 up
 */
public record Setup(Rule rule, int frames, List<String> preload) {
  public static final int MOST_FRAMES = 50_000_000;

  /** An empty memory. */
  public static Setup of(Rule rule, int frames) {
    return new Setup(rule, rule.is(Trait.NO_FIXED_FRAMES) ? 0 : frames, List.of());
  }

  /** The memory of a student who makes a mistake, unless it could not run. */
  public Optional<Setup> under(Mistake mistake) {
    Setup mistaken = new Setup(mistake.rule(), frames + mistake.extraFrames(), preload);
    boolean runs =
        frames == 0
            || (mistaken.frames > Math.max(pinnedAtMost(), rule.settings().get(Snapshot.HAND))
                && mistaken.frames >= preload.size());
    return runs ? Optional.of(mistaken) : Optional.empty();
  }

  /**
   * Refuses parts that do not fit together.
   *
   * @param placeOf where the user gave {@code frames}, {@code preload} or a setting
   */
  public Setup checked(UnaryOperator<String> placeOf) {
    Settings settings = rule.settings();
    if (!rule.is(Trait.NO_FIXED_FRAMES)) {
      checkFrames(placeOf);
    }
    for (Setting<List<Long>> list : Snapshot.LISTS) {
      int given = settings.get(list).size();
      if (given > 0 && given != preload.size()) {
        throw new BadInputException(
            placeOf.apply(list.name()),
            list.name() + " has " + given + " values for " + preload.size() + " preloaded pages",
            "Preload the pages, and give one value for each.");
      }
    }
    checkNow(placeOf);
    atMost(Snapshot.R, Math.max(1, settings.get(Common.COUNTER_MAX)), placeOf);
    rule.counterLimit().ifPresent(limit -> atMost(Snapshot.COUNT, limit, placeOf));
    return this;
  }

  /** Refuses weights that do not match the trace. */
  public void checkLength(long references, UnaryOperator<String> placeOf) {
    int weights = rule.settings().get(Common.WEIGHTS).size();
    if (weights > 0 && weights != references) {
      throw new BadInputException(
          placeOf.apply(Common.WEIGHTS.name()),
          "there are " + weights + " weights for " + references + " references",
          "Give one for each.");
    }
  }

  private void checkFrames(UnaryOperator<String> placeOf) {
    if (frames < 1 || frames > MOST_FRAMES) {
      throw new BadInputException(
          placeOf.apply("frames"),
          "frames cannot be " + frames,
          "Give at least 1 and at most " + MOST_FRAMES + ".");
    }
    if (preload.size() > frames) {
      throw new BadInputException(
          placeOf.apply("preload"),
          preload.size() + " preloaded pages do not fit in " + frames + " frames",
          "Preload fewer pages, or add frames.");
    }
    if (pinnedAtMost() >= frames) {
      String setting = rule.settings().get(Common.LOCKED).isEmpty() ? "prefetch" : "locked";
      throw new BadInputException(
          placeOf.apply(setting),
          "locked and prefetched pages could fill all " + frames + " frames and leave no victim",
          "Keep them together below the number of frames.");
    }
    if (rule.settings().get(Snapshot.HAND) >= frames) {
      throw new BadInputException(
          placeOf.apply("hand"),
          "the hand is past the last frame",
          "Frames are numbered from 0 to " + (frames - 1) + ".");
    }
  }

  private void checkNow(UnaryOperator<String> placeOf) {
    Settings settings = rule.settings();
    long now = Snapshot.firstTime(settings);
    if (settings.get(Snapshot.LOADED).stream().anyMatch(time -> time >= now)
        || settings.get(Snapshot.LAST).stream().anyMatch(time -> time > now)) {
      throw new BadInputException(
          placeOf.apply(Snapshot.NOW.name()),
          "now is " + now + ", but the snapshot holds later events",
          "Give a time after every load and not before any last use, or leave it out.");
    }
  }

  int pinnedAtMost() {
    return rule.settings().get(Common.LOCKED).size() + rule.settings().get(Common.PREFETCH);
  }

  private void atMost(Setting<List<Long>> list, long most, UnaryOperator<String> placeOf) {
    if (rule.settings().get(list).stream().anyMatch(value -> value > most)) {
      throw new BadInputException(
          placeOf.apply(list.name()),
          list.name() + " holds a value above " + most,
          "Give values from 0 to " + most + "; write a binary one as 0b101.");
    }
  }
}
