package pagelab.exercise.workingset;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import pagelab.policy.Rule;
import pagelab.sim.Memory;
import pagelab.sim.Setup;
import pagelab.text.Message;
import pagelab.trace.Pages;
import pagelab.trace.Trace;

/** The working sets of a trace, from the oracle's own policy. */
public final class WorkingSets {
  private WorkingSets() {}

  public static Setup setup(int window) {
    return Setup.of(Rule.of("working-set", Map.of("window", String.valueOf(window))), 0);
  }

  /**
   * The pages of the last {@code window} references up to and including number {@code time}, in
   * order of name.
   */
  public static List<String> at(Trace trace, int time, int window) {
    Memory memory = new Memory(setup(window), trace);
    IntStream.range(0, time).forEach(i -> memory.reference(trace.reference(i)));
    return memory.state().pages().stream().sorted(Pages.ORDER).toList();
  }

  /** Says which references the window holds. */
  public static Message why(Trace trace, int time, int window) {
    int from = Math.max(0, time - window);
    return Message.of(
        "working-set.why", from + 1, time, String.join(" ", trace.names().subList(from, time)));
  }
}
