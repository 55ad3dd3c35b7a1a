package pagelab.sim;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import pagelab.policy.Trait;
import pagelab.trace.Trace;
import pagelab.trace.TraceSource;

/**
 * Runs several memories over one reading of a trace. They take turns a batch at a time, so the
 * trace is held whole only if a policy looks ahead.
 */
public final class Simulation {
  private Simulation() {}

  /** The totals of each memory, in order. {@code progress} hears the share done, or NaN. */
  public static List<Totals> totals(
      List<Setup> setups, TraceSource source, DoubleConsumer progress) {
    if (setups.stream().anyMatch(setup -> setup.rule().is(Trait.LOOKS_AHEAD))) {
      return totals(setups, source.whole(), progress);
    }
    List<Memory> memories = new ArrayList<>();
    for (Setup setup : setups) {
      memories.add(new Memory(setup, source.pages(), null, null));
    }
    IntArrayList batch = new IntArrayList();
    while (source.next(batch)) {
      for (Memory memory : memories) {
        run(memory, batch);
      }
      progress.accept(source.progress());
    }
    return memories.stream().map(Memory::totals).toList();
  }

  /** The same for a trace at hand, with only one memory alive at a time. */
  public static List<Totals> totals(List<Setup> setups, Trace trace, DoubleConsumer progress) {
    List<Totals> totals = new ArrayList<>();
    IntArrayList batch = new IntArrayList();
    for (Setup setup : setups) {
      Memory memory = new Memory(setup, trace);
      TraceSource source = TraceSource.of(trace);
      while (source.next(batch)) {
        run(memory, batch);
        progress.accept((totals.size() + source.progress()) / setups.size());
      }
      totals.add(memory.totals());
    }
    return totals;
  }

  private static void run(Memory memory, IntArrayList batch) {
    int[] references = batch.elements();
    for (int i = 0; i < batch.size(); i++) {
      memory.reference(references[i]);
    }
  }
}
