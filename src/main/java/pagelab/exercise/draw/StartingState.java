package pagelab.exercise.draw;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import pagelab.policy.Rule;
import pagelab.policy.Snapshot;
import pagelab.policy.Textbook;
import pagelab.sim.Setup;
import pagelab.trace.Dice;

/**
 * The full memory from which some textbooks start a drawn problem. It is the same for the whole
 * class.
 */
public final class StartingState {
  private StartingState() {}

  /** The setup as given, unless it is empty and the textbook's problems never are. */
  public static Setup of(Setup given, Textbook textbook, int pages, boolean letters) {
    boolean full = textbook == Textbook.TSINGHUA || textbook == Textbook.TANENBAUM;
    if (!full || !given.preload().isEmpty() || given.frames() == 0) {
      return given;
    }
    List<String> preload =
        IntStream.range(0, Math.min(pages, given.frames()))
            .mapToObj(page -> TraceSpace.name(page, letters))
            .toList();
    return new Setup(
        textbook == Textbook.TANENBAUM ? withSnapshot(given.rule(), preload.size()) : given.rule(),
        given.frames(),
        preload);
  }

  private static Rule withSnapshot(Rule rule, int frames) {
    Dice dice = Dice.seeded(frames);
    List<Long> loaded =
        Arrays.stream(dice.permutation(frames)).mapToObj(rank -> 1L + rank).toList();
    List<Long> last =
        Arrays.stream(dice.permutation(frames)).mapToObj(rank -> 1L + frames + rank).toList();
    // The pages used since the last tick are the most recent ones.
    List<Long> referenced =
        last.stream().map(time -> time > frames + frames / 2 ? 1L : 0L).toList();
    List<Long> dirty = LongStream.range(0, frames).map(frame -> frame % 2).boxed().toList();
    return rule.with(Snapshot.LOADED, loaded)
        .with(Snapshot.LAST, last)
        .with(Snapshot.R, referenced)
        .with(Snapshot.M, dirty);
  }
}
