package pagelab.sim.experiment;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import pagelab.policy.Rule;
import pagelab.sim.Memory;
import pagelab.sim.Setup;
import pagelab.sim.curve.Plot;
import pagelab.sim.curve.Residency;
import pagelab.sim.curve.Study;
import pagelab.text.Decimals;
import pagelab.text.Message;
import pagelab.trace.Dice;
import pagelab.trace.Reference;
import pagelab.trace.Trace;
import pagelab.trace.Workload;

/**
 * The fault rate as processes are added to a fixed memory. Each goes through phases of locality,
 * with a small, middling or large working set, and they take turns on the processor.
 *
 * <p>Local replacement gives each an equal share of frames under its own LRU; global replacement
 * runs one LRU over all. Admission control measures each one's working set, and lets processes in
 * only while all that are in have room for theirs. The rest wait until those have finished.
 */
final class Thrashing {
  private static final int FRAMES = 120;
  private static final int MOST_PROCESSES = 16;
  private static final int[] LOCALITIES = {12, 20, 28};
  private static final int PAGES_EACH = 200;
  private static final int REFERENCES_EACH = 10_000;
  private static final int PHASE = 2500;
  private static final int TURN = 10;
  private static final int WINDOW = 200;

  /** A process's references, and the mean size of its working set. */
  private record Job(Trace trace, int demand) {}

  /** Who may lose a frame at a fault, and whether processes must wait for room. */
  private record Regime(boolean global, boolean admission) {
    String scope() {
      return global ? "global" : "local";
    }

    Message name() {
      return Experiment.THRASHING.say(scope() + (admission ? "-admission" : ""));
    }

    boolean admits(List<Job> together) {
      IntSummaryStatistics demands = together.stream().mapToInt(Job::demand).summaryStatistics();
      return !admission
          || (global ? demands.getSum() : demands.getMax() * demands.getCount()) <= FRAMES;
    }
  }

  private Thrashing() {}

  static Study study(long seed) {
    Experiment self = Experiment.THRASHING;
    Dice dice = Dice.seeded(seed);
    List<Job> jobs = IntStream.range(0, MOST_PROCESSES).mapToObj(i -> job(i, dice)).toList();
    List<Plot.Series> series = new ArrayList<>();
    List<Message> last = new ArrayList<>();
    List<List<Object>> rows = new ArrayList<>();
    for (boolean admission : new boolean[] {false, true}) {
      for (Regime regime : List.of(new Regime(false, admission), new Regime(true, admission))) {
        double[] rates = new double[MOST_PROCESSES];
        for (int i = 0; i < MOST_PROCESSES; i++) {
          rates[i] = faultRate(jobs.subList(0, i + 1), regime);
          rows.add(List.of(regime.scope(), admission, i + 1, rates[i]));
        }
        series.add(Plot.Series.of(regime.name(), MOST_PROCESSES, i -> i + 1, i -> rates[i]));
        last.add(
            Message.of(
                "experiment.rate", regime.name(), Decimals.percent(rates[MOST_PROCESSES - 1])));
      }
    }
    return new Study(
        new Plot(
            self.title(),
            new Plot.Axis(self.say("processes"), Plot.Scale.COUNT),
            new Plot.Axis(self.say("fault-rate"), Plot.Scale.PERCENT),
            series),
        self.say("setting", FRAMES, Arrays.stream(LOCALITIES).boxed().toList(), TURN),
        List.of(self.say("rates", MOST_PROCESSES, last), self.say("lesson")),
        List.of("replacement", "admissionControl", "processes", "faultRate"),
        rows::stream);
  }

  private static Job job(int index, Dice dice) {
    int locality = LOCALITIES[index % LOCALITIES.length];
    Trace trace =
        new Workload(Workload.Shape.PHASES, PAGES_EACH, 0, 1, PHASE, locality)
            .draw(REFERENCES_EACH, dice);
    Residency workingSet = new Residency(Residency.workingSet(WINDOW), trace.pages());
    IntStream.range(0, trace.length()).map(trace::reference).forEach(workingSet::add);
    return new Job(trace, (int) Math.ceil(workingSet.mean()));
  }

  private static double faultRate(List<Job> jobs, Regime regime) {
    long faults = 0;
    int first = 0;
    while (first < jobs.size()) {
      int end = first + 1;
      while (end < jobs.size() && regime.admits(jobs.subList(first, end + 1))) {
        end++;
      }
      List<Job> together = jobs.subList(first, end);
      faults += regime.global() ? lruFaults(inTurns(together), FRAMES) : localFaults(together);
      first = end;
    }
    return (double) faults / jobs.size() / REFERENCES_EACH;
  }

  private static long localFaults(List<Job> together) {
    int count = together.size();
    return IntStream.range(0, count)
        .mapToLong(i -> lruFaults(together.get(i).trace(), (FRAMES + i) / count))
        .sum();
  }

  /** The references as the processor makes them, with no page shared between processes. */
  private static Trace inTurns(List<Job> together) {
    IntArrayList merged = new IntArrayList();
    for (int start = 0; start < REFERENCES_EACH; start += TURN) {
      for (int job = 0; job < together.size(); job++) {
        for (int i = start; i < start + TURN; i++) {
          merged.add(Reference.of(job * PAGES_EACH + together.get(job).trace().page(i), false));
        }
      }
    }
    return Trace.ofNumbers(merged.toIntArray());
  }

  private static long lruFaults(Trace trace, int frames) {
    return Memory.run(Setup.of(Rule.of("lru"), frames), trace).faults();
  }
}
