package pagelab.sim.curve;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntRBTreeSet;
import it.unimi.dsi.fastutil.ints.IntSortedSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import pagelab.io.BadInputException;
import pagelab.sim.Setup;

/** The sizes of memory at which a curve is measured. */
public final class Sizes {
  private static final Pattern RANGE =
      Pattern.compile("(\\d{1,8})(?:(?:-|\\.\\.)(\\d{1,8})(?::(\\d{1,8}))?)?");
  private static final int MOST_GIVEN = 1_000_000;

  /** The references to simulate for each policy, which take a second or two. */
  private static final long BUDGET = 100_000_000;

  private static final int FEWEST_CHOSEN = 16;
  private static final int MOST_CHOSEN = 1000;

  private Sizes() {}

  /** Reads a list such as {@code 1-4,8,10-100:10}, where the last part goes in steps of 10. */
  public static IntList parse(String text, String place) {
    IntSortedSet sizes = new IntRBTreeSet();
    for (String part : text.strip().split("[,\\s]+", -1)) {
      Matcher range = RANGE.matcher(part);
      int from = range.matches() ? Integer.parseInt(range.group(1)) : 0;
      int to = from > 0 && range.group(2) != null ? Integer.parseInt(range.group(2)) : from;
      int step = from > 0 && range.group(3) != null ? Integer.parseInt(range.group(3)) : 1;
      if (from < 1 || to < from || to > Setup.MOST_FRAMES || step < 1) {
        throw new BadInputException(
            place,
            "'" + part + "' is not a number of frames or a range",
            "Write sizes from 1 to " + Setup.MOST_FRAMES + ", as in 3,4 or 1-64 or 10-100:10.");
      }
      if (sizes.size() + (to - from) / step >= MOST_GIVEN) {
        throw new BadInputException(
            place, "these are more than " + MOST_GIVEN + " sizes", "Add a step, as in 10-100:10.");
      }
      IntStream.iterate(from, size -> size <= to, size -> size + step).forEach(sizes::add);
    }
    return new IntArrayList(sizes);
  }

  /** Every size if that is quick; if not, sizes that grow by a constant ratio. */
  static IntList chosen(int smallest, int largest, long references) {
    int count = (int) Math.max(FEWEST_CHOSEN, Math.min(MOST_CHOSEN, BUDGET / references));
    IntList sizes = new IntArrayList();
    for (int size = smallest; size < largest; ) {
      sizes.add(size);
      double ratio = StrictMath.pow((double) largest / size, 1.0 / (count - sizes.size()));
      size =
          largest - smallest < count
              ? size + 1
              : Math.max(size + 1, (int) Math.round(size * ratio));
    }
    sizes.add(Math.max(smallest, largest));
    return sizes;
  }
}
