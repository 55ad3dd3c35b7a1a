package pagelab.exercise.draw;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pagelab.sim.Memory;
import pagelab.sim.Run;
import pagelab.sim.Setup;
import pagelab.sim.State;
import pagelab.sim.Step;
import pagelab.trace.Trace;

/**
 * What a set requires of every trace.
 *
 * @param faults the exact number, or null to leave it to the exercise
 * @param fullLap whether one search must take the hand right round the ring
 */
public record Demands(
    @Nullable Integer faults, boolean noTies, boolean dirtyEviction, boolean fullLap) {
  public static final Demands NONE = new Demands(null, false, false, false);

  /** What one run showed. */
  record Outcome(int faults, int ties, boolean dirtyEviction, boolean fullLap) {}

  Demands withFaults(int count) {
    return new Demands(count, noTies, dirtyEviction, fullLap);
  }

  Demands withoutTies() {
    return new Demands(faults, true, dirtyEviction, fullLap);
  }

  Outcome run(Setup setup, Trace trace) {
    if (!noTies && !dirtyEviction && !fullLap) {
      return new Outcome((int) Memory.run(setup, trace).faults(), 0, false, false);
    }
    Run run = Run.of(setup, trace);
    State before = run.start();
    int ties = 0;
    boolean dirty = false;
    boolean lap = false;
    for (Step step : run.steps()) {
      ties +=
          (int) step.decisions().stream().filter(decision -> decision.legal().size() > 1).count();
      for (State.Slot slot : before.slots()) {
        if (slot.page() != null && step.evicted().contains(slot.page())) {
          dirty |= slot.dirty();
          // The hand can take a page whose R was set only after passing every frame.
          lap |= slot.referenced() > 0;
        }
      }
      before = step.state();
    }
    return new Outcome((int) run.totals().faults(), ties, dirty, lap);
  }

  /** How far a run is from meeting them; 0 if it does. */
  int shortfall(Outcome outcome) {
    return (faults == null ? 0 : Math.abs(faults - outcome.faults()))
        + (noTies ? outcome.ties() : 0)
        + (dirtyEviction && !outcome.dirtyEviction() ? 1 : 0)
        + (fullLap && !outcome.fullLap() ? 1 : 0);
  }

  /** Each demand by itself, under its name in a set file. */
  Map<String, Demands> parts() {
    Map<String, Demands> parts = new LinkedHashMap<>();
    parts.put("faults: " + faults, new Demands(faults, false, false, false));
    parts.put("no-ties", new Demands(null, noTies, false, false));
    parts.put("dirty-eviction", new Demands(null, false, dirtyEviction, false));
    parts.put("full-lap", new Demands(null, false, false, fullLap));
    parts.values().removeIf(NONE::equals);
    return parts;
  }
}
