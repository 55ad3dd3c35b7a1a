package pagelab.exercise.belady;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import pagelab.exercise.draw.Traces;
import pagelab.exercise.fields.MadeUpTrace;
import pagelab.io.BadInputException;
import pagelab.sim.Setup;
import pagelab.trace.Dice;

/**
 * Gives each student an anomalous trace of their own, by small random changes that keep the
 * anomaly.
 */
final class Anomalies {
  private static final int CHANGES = 400;
  private static final int WALKS = 6;
  private static final int DIGITS = 10;

  private final AnomalySearch search;
  private final int length;
  private final int names;
  private final String place;
  private int @Nullable [] first;

  /** {@code pages} is 0 where any number will do. */
  Anomalies(Setup setup, int pages, int length, String place) {
    search =
        new AnomalySearch(
            setup.rule(),
            setup.frames(),
            pages == 0 ? setup.frames() + 3 : Math.min(pages, setup.frames() + 3));
    this.length = length;
    names = Math.max(DIGITS, search.pages());
    this.place = place;
  }

  /** The shortest trace found, with its last page repeated up to the full length. */
  private synchronized int[] first() {
    if (first == null) {
      int[] found =
          search
              .find(length)
              .orElseThrow(
                  () ->
                      new BadInputException(
                          place,
                          "no trace of up to "
                              + length
                              + " references was found on which "
                              + search.rule().name()
                              + " faults more with "
                              + (search.frames() + 1)
                              + " frames than with "
                              + search.frames(),
                          "FIFO and Clock need at least 3 frames and 2 more pages than frames; with"
                              + " this many, a length of "
                              + search.textbook().length
                              + " is enough for FIFO."));
      first = IntStream.range(0, length).map(i -> found[Math.min(i, found.length - 1)]).toArray();
    }
    return first;
  }

  /** Prefers one whose first {@code prefix} references are no renaming of the textbook's. */
  int[] draw(int prefix, Dice dice) {
    int[] trace = walk(first(), dice);
    for (int i = 1;
        i < WALKS && prefix > 1 && shape(trace, prefix).equals(shape(search.textbook(), prefix));
        i++) {
      trace = walk(trace, dice);
    }
    int[] renamed = dice.permutation(names);
    return Arrays.stream(trace).map(page -> renamed[page]).toArray();
  }

  private String shape(int[] trace, int prefix) {
    return Traces.likeness(
        Setup.of(search.rule(), search.frames()),
        MadeUpTrace.of(Arrays.copyOf(trace, Math.min(prefix, trace.length))));
  }

  /**
   * Each change takes a reference out and puts one in anywhere. Both fault counts stay as they
   * were.
   */
  private int[] walk(int[] from, Dice dice) {
    List<Integer> faults = search.faults(from);
    int[] here = from;
    for (int i = 0; i < CHANGES; i++) {
      IntList next = new IntArrayList(here);
      next.removeInt(dice.below(length));
      next.add(dice.below(length), dice.below(search.pages()));
      here = search.faults(next.toIntArray()).equals(faults) ? next.toIntArray() : here;
    }
    return here;
  }
}
