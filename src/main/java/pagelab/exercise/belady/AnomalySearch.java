package pagelab.exercise.belady;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pagelab.exercise.fields.Faults;
import pagelab.exercise.fields.MadeUpTrace;
import pagelab.policy.Frames;
import pagelab.policy.Rule;
import pagelab.policy.Trait;
import pagelab.sim.Memory;
import pagelab.sim.Setup;
import pagelab.sim.State;
import pagelab.trace.Trace;

/**
 * Finds one anomalous trace, which random sampling never would. It first tries the textbook's
 * string, stretched to the number of frames. Then it grows all traces a step at a time, keeping one
 * for each state of the two memories up to renaming, and the most promising of those where they are
 * too many.
 */
record AnomalySearch(Rule rule, int frames, int pages) {
  private static final int WIDTH = 2500;
  private static final int DEEPEST = 24;

  private record Grown(IntList trace, int lead, String state) {}

  /** For 3 frames, {@code 0 1 2 3 0 1 4 0 1 2 3 4}. */
  int[] textbook() {
    return Stream.of(
            IntStream.rangeClosed(0, frames),
            IntStream.range(0, frames - 1),
            IntStream.of(frames + 1),
            IntStream.range(0, frames + 2))
        .flatMapToInt(part -> part)
        .toArray();
  }

  /** The faults with the given frames, and with one more. */
  List<Integer> faults(int[] pageNumbers) {
    Trace trace = MadeUpTrace.of(pageNumbers);
    return List.of(
        Faults.counted(Setup.of(rule, frames), trace),
        Faults.counted(Setup.of(rule, frames + 1), trace));
  }

  boolean isAnomalous(int[] trace) {
    List<Integer> faults = faults(trace);
    return faults.get(1) > faults.get(0);
  }

  Optional<int[]> find(int length) {
    int[] textbook = textbook();
    if (textbook.length <= length && frames + 2 <= pages && isAnomalous(textbook)) {
      return Optional.of(textbook);
    }
    List<Grown> beam = List.of(grown(IntList.of(0)));
    for (int step = 1; step < Math.min(length, DEEPEST); step++) {
      Map<String, Grown> next = new LinkedHashMap<>();
      for (Grown shorter : beam) {
        for (int page = 0, last = Math.min(pages - 1, Collections.max(shorter.trace()) + 1);
            page <= last;
            page++) {
          IntList trace = new IntArrayList(shorter.trace());
          trace.add(page);
          Grown longer = grown(trace);
          if (longer.lead() > 0) {
            return Optional.of(trace.toIntArray());
          }
          next.merge(longer.state(), longer, (a, b) -> b.lead() > a.lead() ? b : a);
        }
      }
      beam = spread(next.values());
    }
    return Optional.empty();
  }

  /**
   * The larger memory must fall behind before it can fault more, so each lead keeps a share of the
   * beam.
   */
  private static List<Grown> spread(Collection<Grown> all) {
    Map<Integer, List<Grown>> byLead =
        all.stream().collect(Collectors.groupingBy(Grown::lead, TreeMap::new, Collectors.toList()));
    int each = all.size() <= WIDTH ? WIDTH : WIDTH / byLead.size();
    return byLead.values().stream().flatMap(same -> same.stream().limit(each)).toList();
  }

  private Grown grown(IntList pageNumbers) {
    Trace trace = MadeUpTrace.of(pageNumbers.toIntArray());
    Map<String, Integer> renamed = new HashMap<>();
    StringBuilder state = new StringBuilder();
    long[] faults = new long[2];
    for (int extra = 0; extra < 2; extra++) {
      Memory memory = new Memory(Setup.of(rule, frames + extra), trace);
      for (int i = 0; i < trace.length(); i++) {
        memory.reference(trace.reference(i));
      }
      faults[extra] = memory.totals().faults();
      State now = memory.state();
      for (int frame : order(memory, now)) {
        State.Slot slot = now.slots().get(frame);
        state
            .append(renamed.computeIfAbsent(slot.page(), page -> renamed.size()))
            .append(rule.is(Trait.R_BIT) ? slot.referenced() : 0)
            .append(slot.note())
            .append(' ');
      }
      state.append('|');
    }
    return new Grown(pageNumbers, (int) (faults[1] - faults[0]), state.toString());
  }

  private static List<Integer> order(Memory memory, State state) {
    int size = memory.size();
    if (!state.order().isEmpty()) {
      return state.order();
    }
    return state.hand() != Frames.NONE
        ? IntStream.range(0, size).mapToObj(i -> (state.hand() + i) % size).toList()
        : IntStream.range(0, size)
            .boxed()
            .sorted(Comparator.comparingLong(memory.frames()::loadedAt))
            .toList();
  }
}
