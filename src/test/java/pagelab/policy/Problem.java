package pagelab.policy;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import pagelab.sim.Memory;
import pagelab.sim.Run;
import pagelab.sim.Setup;
import pagelab.trace.Trace;

/** A problem as a user would type it, with nothing parsed, so that naive code can read it too. */
record Problem(
    String policy, int frames, List<String> preload, Map<String, String> settings, String trace) {

  /** Settings are written {@code name=value}. */
  static Problem of(String policy, int frames, String trace, String... settings) {
    Problem problem = new Problem(policy, frames, List.of(), Map.of(), trace);
    for (String setting : settings) {
      String[] parts = setting.split("=", 2);
      problem = problem.with(parts[0], parts[1]);
    }
    return problem;
  }

  Problem with(String setting, Object value) {
    Map<String, String> changed = new TreeMap<>(settings);
    changed.put(setting, value.toString());
    return new Problem(policy, frames, preload, changed, trace);
  }

  Problem without(String setting) {
    Map<String, String> changed = new TreeMap<>(settings);
    changed.remove(setting);
    return new Problem(policy, frames, preload, changed, trace);
  }

  Problem preloading(String pages) {
    return new Problem(policy, frames, List.of(pages.split(" ")), settings, trace);
  }

  String text(String setting, String otherwise) {
    return settings.getOrDefault(setting, otherwise);
  }

  long number(String setting, long otherwise) {
    return Long.parseLong(text(setting, String.valueOf(otherwise)));
  }

  List<String> list(String setting) {
    return settings.containsKey(setting) ? List.of(text(setting, "").split(",")) : List.of();
  }

  long item(String setting, int index, long otherwise) {
    return index < list(setting).size() ? Long.parseLong(list(setting).get(index)) : otherwise;
  }

  Rule rule() {
    return Rule.of(policy, settings);
  }

  Setup setup() {
    return new Setup(rule(), frames, preload).checked(UnaryOperator.identity());
  }

  Run run() {
    return Run.of(setup(), Trace.parse(trace));
  }

  long faults() {
    return Memory.run(setup(), Trace.parse(trace)).faults();
  }

  String victims() {
    return String.join(" ", run().victims());
  }
}
