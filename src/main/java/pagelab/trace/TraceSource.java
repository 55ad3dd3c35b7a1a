package pagelab.trace;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.function.IntConsumer;
import java.util.function.IntSupplier;
import pagelab.io.BadInputException;

/**
 * References handed over in batches, so that a trace of any length runs in the same memory. Read
 * once, from one thread.
 */
public interface TraceSource extends AutoCloseable {
  /** About how many references a batch holds: few enough to stay in the processor's cache. */
  int BATCH = 1 << 14;

  /** Grows as new pages come by. */
  Pages pages();

  /** Replaces the batch's content with the next {@link Reference}s, and is false at the end. */
  boolean next(IntArrayList batch);

  /** The share read so far, from 0 to 1; NaN if the length is unknown. */
  double progress();

  @Override
  default void close() {}

  /** Reads all that is left into memory. */
  default Trace whole() {
    IntArrayList all = new IntArrayList();
    IntArrayList batch = new IntArrayList();
    while (next(batch)) {
      if (all.size() > Trace.LONGEST - batch.size()) {
        throw new BadInputException(
            "trace",
            "more than " + Trace.LONGEST + " references cannot be held in memory",
            "Shorten it, or use only policies that do not look ahead.");
      }
      all.addElements(all.size(), batch.elements(), 0, batch.size());
    }
    return new Trace(pages(), all.toIntArray());
  }

  /** The same references, each shown to {@code watcher} as it goes by. */
  default TraceSource watched(IntConsumer watcher) {
    TraceSource source = this;
    return new TraceSource() {
      @Override
      public Pages pages() {
        return source.pages();
      }

      @Override
      public boolean next(IntArrayList batch) {
        boolean more = source.next(batch);
        batch.forEach(watcher);
        return more;
      }

      @Override
      public double progress() {
        return source.progress();
      }
    };
  }

  static TraceSource of(Trace trace) {
    return new TraceSource() {
      private int done;

      @Override
      public Pages pages() {
        return trace.pages();
      }

      @Override
      public boolean next(IntArrayList batch) {
        batch.clear();
        trace.addTo(batch, done, Math.min(BATCH, trace.length() - done));
        done += batch.size();
        return !batch.isEmpty();
      }

      @Override
      public double progress() {
        return (double) done / trace.length();
      }
    };
  }

  /** The first references of a stream that holds page numbers in place of ids. */
  static TraceSource drawn(IntSupplier numbered, long length) {
    return new TraceSource() {
      private final Pages pages = new Pages();
      private long done;

      @Override
      public Pages pages() {
        return pages;
      }

      @Override
      public boolean next(IntArrayList batch) {
        batch.clear();
        for (; done < length && batch.size() < BATCH; done++) {
          int drawn = numbered.getAsInt();
          batch.add(Reference.of(pages.id(Reference.page(drawn)), Reference.isWrite(drawn)));
        }
        return !batch.isEmpty();
      }

      @Override
      public double progress() {
        return (double) done / length;
      }
    };
  }
}
