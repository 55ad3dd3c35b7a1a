package pagelab.sim.curve;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import java.util.Arrays;
import java.util.stream.IntStream;
import pagelab.policy.Rule;

/**
 * LRU's hits at every size from one pass (Mattson et al., 1970): a reference hits in n frames if at
 * most n different pages, itself included, have been used since its page last was.
 *
 * <p>Each reference takes the next slot of a time line, and a bit marks the slots that are still
 * some page's last use. A distance is the number of marks from a slot on, which a Fenwick tree over
 * the 64-bit words counts in logarithmic time. When the slots run out the marks are packed to the
 * front, so memory follows the number of pages and not the length of the trace.
 */
final class StackDistances {
  private static final int NEVER_USED = 0;
  private static final int SLOTS_PER_PAGE = 4;

  /** For each page, the slot of its last use plus 1. */
  private int[] slots = new int[0];

  /** How many references had each distance. */
  private long[] histogram = new long[1];

  private long[] marks = new long[0];

  /** Counts the marks of the words before the one being filled, which changes too often. */
  private int[] tree = new int[1];

  private int nextSlot;
  private int pages;
  private long references;

  void add(int page) {
    if (page >= slots.length) {
      slots = Arrays.copyOf(slots, 2 * page + 1);
      histogram = Arrays.copyOf(histogram, slots.length + 1);
    }
    if (nextSlot == (long) marks.length * Long.SIZE) {
      pack();
    }
    int word = nextSlot >>> 6;
    if (slots[page] == NEVER_USED) {
      pages++;
    } else {
      int slot = slots[page] - 1;
      histogram[pages - marksBefore(slot)]++;
      marks[slot >>> 6] ^= 1L << slot;
      if (slot >>> 6 < word) {
        count(slot >>> 6, -1);
      }
    }
    marks[word] |= 1L << nextSlot;
    slots[page] = ++nextSlot;
    if (nextSlot % Long.SIZE == 0) {
      count(word, Long.bitCount(marks[word]));
    }
    references++;
  }

  private int marksBefore(int slot) {
    int count = Long.bitCount(marks[slot >>> 6] & ((1L << slot) - 1));
    for (int node = slot >>> 6; node > 0; node &= node - 1) {
      count += tree[node];
    }
    return count;
  }

  private void count(int word, int change) {
    for (int node = word + 1; node < tree.length; node += node & -node) {
      tree[node] += change;
    }
  }

  private void pack() {
    for (int page = 0; page < slots.length; page++) {
      if (slots[page] != NEVER_USED) {
        slots[page] = marksBefore(slots[page] - 1) + 1;
      }
    }
    marks = new long[Math.max(Long.SIZE, pages / Long.SIZE * SLOTS_PER_PAGE)];
    tree = new int[marks.length + 1];
    for (int word = 0; word < pages >>> 6; word++) {
      marks[word] = -1;
      count(word, Long.SIZE);
    }
    marks[pages >>> 6] = (1L << pages) - 1;
    nextSlot = pages;
  }

  /**
   * The curve at these sizes, which ascend; if there are none, at each up to the number of pages.
   */
  Curve curve(Rule lru, IntList sizes) {
    IntList frames = sizes.isEmpty() ? IntArrayList.toList(IntStream.rangeClosed(1, pages)) : sizes;
    LongList faults = new LongArrayList(frames.size());
    long hits = 0;
    int distance = 0;
    for (int i = 0; i < frames.size(); i++) {
      while (distance < Math.min(pages, frames.getInt(i))) {
        hits += histogram[++distance];
      }
      faults.add(references - hits);
    }
    return new Curve(lru, frames, faults, references);
  }
}
