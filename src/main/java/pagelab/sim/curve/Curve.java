package pagelab.sim.curve;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import java.util.OptionalInt;
import java.util.SortedMap;
import java.util.stream.IntStream;
import pagelab.policy.Rule;
import pagelab.policy.Trait;

/**
 * One policy's faults at several sizes of memory.
 *
 * @param frames ascending
 * @param faults one for each size
 */
public record Curve(Rule rule, IntList frames, LongList faults, long references) {
  static Curve of(Rule rule, SortedMap<Integer, Long> faultsBySize, long references) {
    return new Curve(
        rule,
        new IntArrayList(faultsBySize.keySet()),
        new LongArrayList(faultsBySize.values()),
        references);
  }

  public int points() {
    return frames.size();
  }

  public long hits(int point) {
    return references - faults.getLong(point);
  }

  public double hitRate(int point) {
    return (double) hits(point) / references;
  }

  /** The hit rate at a size that was measured. */
  public double hitRateIn(int size) {
    return hitRate(frames.indexOf(size));
  }

  /**
   * Whether this size faults more than the one before: Belady's anomaly. A random policy's ups and
   * downs are luck, and do not count.
   */
  public boolean isAnomaly(int point) {
    return point > 0 && faults.getLong(point) > faults.getLong(point - 1) && !rule.is(Trait.RANDOM);
  }

  public int[] anomalies() {
    return IntStream.range(0, points()).filter(this::isAnomaly).toArray();
  }

  /** The first point with at least this hit rate. */
  public OptionalInt reaching(double target) {
    return IntStream.range(0, points()).filter(point -> hitRate(point) >= target).findFirst();
  }
}
