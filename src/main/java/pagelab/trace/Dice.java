package pagelab.trace;

import java.util.List;

/**
 * The random stream behind every drawn problem: xoshiro256++, mapped to ranges here and not by the
 * library, whose mappings may change. Any change to this class changes students' problems.
 */
public final class Dice {
  private final org.apache.commons.rng.core.source64.XoShiRo256PlusPlus bits;

  Dice(long[] state) {
    bits = new org.apache.commons.rng.core.source64.XoShiRo256PlusPlus(state);
  }

  /** A stream that depends on nothing but the number. */
  public static Dice seeded(long seed) {
    var spread = new org.apache.commons.rng.core.source64.SplitMix64(seed);
    return new Dice(new long[] {spread.next(), spread.next(), spread.next(), spread.next()});
  }

  public long nextLong() {
    return bits.next();
  }

  /** From 0 up to 1, in 53 bits. */
  public double fraction() {
    return (bits.next() >>> 11) * 0x1.0p-53;
  }

  /** From 0 to {@code bound - 1}. */
  public int below(int bound) {
    return (int) (fraction() * bound);
  }

  /** From {@code low} to {@code high}, both included. */
  public int between(int low, int high) {
    return low + below(high - low + 1);
  }

  public boolean chance(double probability) {
    return fraction() < probability;
  }

  public <T> T pick(List<T> choices) {
    return choices.get(below(choices.size()));
  }

  /** The numbers from 0 to {@code size - 1}, shuffled. */
  public int[] permutation(int size) {
    int[] order = new int[size];
    for (int i = 0; i < size; i++) {
      int j = below(i + 1);
      order[i] = order[j];
      order[j] = i;
    }
    return order;
  }
}
