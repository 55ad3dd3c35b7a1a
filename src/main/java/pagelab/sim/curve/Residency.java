package pagelab.sim.curve;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Map;
import pagelab.policy.Rule;
import pagelab.sim.Memory;
import pagelab.sim.Setup;
import pagelab.sim.Totals;
import pagelab.trace.Pages;

/**
 * How many pages a policy with no fixed frames holds, over time. It keeps a sample at every so many
 * references, and doubles that stride whenever the samples grow too many.
 */
public final class Residency {
  private static final int MOST_SAMPLES = 2000;

  private final Rule rule;
  private final Memory memory;
  private final IntArrayList samples = new IntArrayList();
  private long stride = 1;
  private long references;
  private double sum;
  private int peak;

  public Residency(Rule rule, Pages pages) {
    this.rule = rule;
    memory = new Memory(Setup.of(rule, 0), pages, null, null);
  }

  /** The pages used by the last {@code window} references. */
  public static Rule workingSet(long window) {
    return Rule.of("working-set", Map.of("window", String.valueOf(window)));
  }

  public void add(int reference) {
    memory.reference(reference);
    sum += memory.size();
    peak = Math.max(peak, memory.size());
    if (++references % stride == 0) {
      samples.add(memory.size());
    }
    if (samples.size() == MOST_SAMPLES) {
      for (int i = 0; i < MOST_SAMPLES / 2; i++) {
        samples.set(i, samples.getInt(2 * i + 1));
      }
      samples.size(MOST_SAMPLES / 2);
      stride *= 2;
    }
  }

  public Rule rule() {
    return rule;
  }

  public IntList samples() {
    return samples;
  }

  /** The reference, counted from 1, after which a sample was taken. */
  public long timeOf(int sample) {
    return (sample + 1) * stride;
  }

  public double mean() {
    return sum / references;
  }

  public int peak() {
    return peak;
  }

  public Totals totals() {
    return memory.totals();
  }
}
