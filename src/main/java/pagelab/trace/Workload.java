package pagelab.trace;

import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import pagelab.io.Names;

/**
 * A way of drawing references over pages numbered from 0.
 *
 * @param writes the share of references that are writes
 * @param skew Zipf's exponent
 * @param phaseLength the references in each phase of locality
 * @param phasePages the pages in use during one phase
 */
public record Workload(
    Shape shape, int pages, double writes, double skew, int phaseLength, int phasePages) {
  /** The patterns of reference. */
  public enum Shape {
    /** No locality. */
    UNIFORM,
    /** Four references in five go to the first fifth of the pages. */
    HOT_COLD,
    /** Every page in turn, again and again. */
    LOOPING,
    /** Page k is used in proportion to 1 / (k + 1)^skew. */
    ZIPF,
    /** A few pages for a while, then another few. */
    PHASES;

    private static final Map<String, Shape> ALIASES =
        Map.of("80-20", HOT_COLD, "loop", LOOPING, "locality", PHASES, "no-locality", UNIFORM);

    public static Shape named(String name, String place) {
      Shape alias = ALIASES.get(name.toLowerCase(Locale.ROOT));
      return alias != null ? alias : Names.find(Shape.class, Names::of, name, place, "workload");
    }
  }

  /** Reads only, with the usual parameters for a trace of this length. */
  public static Workload of(Shape shape, int pages, long length) {
    return new Workload(
        shape,
        pages,
        0,
        1,
        (int) Math.min(100_000, Math.max(4, length / 4)),
        Math.min(pages, Math.max(3, pages / 5)));
  }

  public Workload withWrites(double share) {
    return new Workload(shape, pages, share, skew, phaseLength, phasePages);
  }

  /** An endless stream of {@link Reference}s that hold page numbers in place of ids. */
  public IntSupplier references(Dice dice) {
    IntSupplier page =
        switch (shape) {
          case UNIFORM -> () -> dice.below(pages);
          case HOT_COLD -> hotCold(dice);
          case LOOPING -> looping();
          case ZIPF -> zipf(dice);
          case PHASES -> phases(dice);
        };
    return () -> Reference.of(page.getAsInt(), writes > 0 && dice.chance(writes));
  }

  public Trace draw(int length, Dice dice) {
    return Trace.ofNumbers(IntStream.generate(references(dice)).limit(length).toArray());
  }

  private IntSupplier hotCold(Dice dice) {
    int hot = Math.max(1, (pages + 2) / 5);
    return () -> hot == pages || dice.chance(0.8) ? dice.below(hot) : hot + dice.below(pages - hot);
  }

  private IntSupplier looping() {
    return new IntSupplier() {
      private int last = -1;

      @Override
      public int getAsInt() {
        last = (last + 1) % pages;
        return last;
      }
    };
  }

  private IntSupplier zipf(Dice dice) {
    double[] cumulative = new double[pages];
    // StrictMath gives the same bits on every machine.
    Arrays.setAll(cumulative, page -> StrictMath.pow(page + 1, -skew));
    for (int page = 1; page < pages; page++) {
      cumulative[page] += cumulative[page - 1];
    }
    return () -> {
      int found = Arrays.binarySearch(cumulative, dice.fraction() * cumulative[pages - 1]);
      return found >= 0 ? found : -found - 1;
    };
  }

  private IntSupplier phases(Dice dice) {
    return new IntSupplier() {
      private int left;
      private int first;

      @Override
      public int getAsInt() {
        if (left == 0) {
          left = phaseLength;
          first = dice.below(pages);
        }
        left--;
        return (first + dice.below(phasePages)) % pages;
      }
    };
  }
}
