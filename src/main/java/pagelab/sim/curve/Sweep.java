package pagelab.sim.curve;

import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import pagelab.io.BadInputException;
import pagelab.policy.Catalogue;
import pagelab.policy.Common;
import pagelab.policy.Rule;
import pagelab.policy.Trait;
import pagelab.sim.Memory;
import pagelab.sim.Setup;
import pagelab.sim.Simulation;
import pagelab.sim.Totals;
import pagelab.trace.Reference;
import pagelab.trace.Trace;
import pagelab.trace.TraceSource;

/**
 * Measures curves. Plain LRU takes one pass of {@link StackDistances}; any other policy is run once
 * for each size, a few sizes at a time.
 *
 * @param sizes ascending; if empty they are chosen, and refined to find where the hit rate first
 *     reaches {@code target}
 * @param progress hears the share done, or NaN
 */
public record Sweep(List<Rule> rules, IntList sizes, double target, DoubleConsumer progress) {
  /** Past this many memories, holding the trace takes less room than streaming it through all. */
  private static final int MOST_STREAMED = 32;

  /** Each run of a policy that looks ahead keeps an index as large as the trace. */
  private static final int MOST_THREADS = 4;

  /** The smallest memory in which a rule always has a victim. */
  public static int fewestFrames(Rule rule) {
    return pinned(rule) + 1;
  }

  /** Whether the trace can go by without being held in memory. */
  private boolean streams() {
    long simulated = rules.stream().filter(rule -> !isPlainLru(rule)).count();
    return simulated == 0
        || (!sizes.isEmpty()
            && simulated * sizes.size() <= MOST_STREAMED
            && rules.stream().noneMatch(rule -> rule.is(Trait.LOOKS_AHEAD)));
  }

  /** A curve for each rule, in order. */
  public List<Curve> curves(TraceSource source) {
    return streams() ? streamed(source) : curves(source.whole());
  }

  /** The same for a trace at hand. */
  public List<Curve> curves(Trace trace) {
    int pages = IntStream.range(0, trace.length()).map(trace::page).max().orElse(0) + 1;
    List<Curve> curves = new ArrayList<>();
    for (Rule rule : rules) {
      if (isPlainLru(rule)) {
        Sweep onePass = new Sweep(List.of(rule), sizes, target, share -> {});
        curves.addAll(onePass.streamed(TraceSource.of(trace)));
        continue;
      }
      IntList tried =
          sizes.isEmpty() ? Sizes.chosen(fewestFrames(rule), pages, trace.length()) : sizes;
      int done = curves.size();
      SortedMap<Integer, Long> faults =
          faults(rule, tried, trace, share -> progress.accept((done + share) / rules.size()));
      if (sizes.isEmpty()) {
        refine(rule, faults, trace);
      }
      curves.add(Curve.of(rule, faults, trace.length()));
    }
    return curves;
  }

  private List<Curve> streamed(TraceSource source) {
    StackDistances stack = new StackDistances();
    List<Setup> setups =
        rules.stream()
            .filter(rule -> !isPlainLru(rule))
            .flatMap(rule -> sizes.intStream().mapToObj(size -> Setup.of(rule, size)))
            .toList();
    TraceSource watched = source.watched(reference -> stack.add(Reference.page(reference)));
    Iterator<Totals> totals = Simulation.totals(setups, watched, progress).iterator();
    List<Curve> curves = new ArrayList<>();
    for (Rule rule : rules) {
      if (isPlainLru(rule)) {
        curves.add(stack.curve(rule, sizes));
      } else {
        List<Totals> own = sizes.intStream().mapToObj(size -> totals.next()).toList();
        LongList faults = LongArrayList.toList(own.stream().mapToLong(Totals::faults));
        curves.add(new Curve(rule, sizes, faults, own.get(0).references()));
      }
    }
    return curves;
  }

  private static SortedMap<Integer, Long> faults(
      Rule rule, IntList sizes, Trace trace, DoubleConsumer progress) {
    // Locking and prefetching can add to the trace's pages, which threads must not do at once.
    int threads =
        pinned(rule) > 0 ? 1 : Math.min(MOST_THREADS, Runtime.getRuntime().availableProcessors());
    ExecutorService pool = Executors.newFixedThreadPool(threads);
    try {
      List<CompletableFuture<Long>> runs =
          sizes
              .intStream()
              .mapToObj(
                  size -> CompletableFuture.supplyAsync(() -> faults(rule, size, trace), pool))
              .toList();
      SortedMap<Integer, Long> faults = new TreeMap<>();
      for (int i = 0; i < runs.size(); i++) {
        faults.put(sizes.getInt(i), runs.get(i).join());
        progress.accept((i + 1.0) / runs.size());
      }
      return faults;
    } catch (CompletionException e) {
      throw e.getCause() instanceof BadInputException refusal ? refusal : e;
    } finally {
      pool.shutdownNow();
    }
  }

  private static long faults(Rule rule, int size, Trace trace) {
    return Memory.run(Setup.of(rule, size), trace).faults();
  }

  /** Halves the gap in which the curve crosses the target until it is one frame wide. */
  private void refine(Rule rule, SortedMap<Integer, Long> faults, Trace trace) {
    while (true) {
      Curve curve = Curve.of(rule, faults, trace.length());
      int point = curve.reaching(target).orElse(0);
      int enough = curve.frames().getInt(point);
      int tooFew = curve.frames().getInt(Math.max(0, point - 1));
      if (enough - tooFew <= 1) {
        return;
      }
      int middle = (tooFew + enough) >>> 1;
      faults.put(middle, faults(rule, middle, trace));
    }
  }

  private static boolean isPlainLru(Rule rule) {
    return rule.type().equals(Catalogue.named("lru", "policy")) && pinned(rule) == 0;
  }

  private static int pinned(Rule rule) {
    return rule.settings().get(Common.LOCKED).size() + rule.settings().get(Common.PREFETCH);
  }
}
