package pagelab.exercise.table;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import pagelab.answer.Total;
import pagelab.io.Names;
import pagelab.policy.Rule;
import pagelab.sim.Setup;
import pagelab.trace.Trace;

/**
 * A table as the release stores it. Lists hold the names that a set file uses.
 *
 * @param frames 0 for a policy with no fixed frames
 * @param preload the pages in memory at the start, with spaces between
 * @param ask the parts that earn marks beyond results and evictions
 * @param totals those that the sheet has room for, marked or not
 * @param order how the frames must be listed, where they are asked for
 */
public record TableProblem(
    int frames,
    String trace,
    String policy,
    Map<String, String> conventions,
    String preload,
    List<String> ask,
    List<String> totals,
    String order) {
  static TableProblem of(Table table) {
    Setup setup = table.setup();
    return new TableProblem(
        setup.frames(),
        table.trace().toString(),
        setup.rule().name(),
        setup.rule().conventions(),
        String.join(" ", setup.preload()),
        table.asked().stream().sorted().map(Names::of).toList(),
        table.totals().stream().map(Names::of).toList(),
        Names.of(table.order()));
  }

  /** A fresh copy to work on. */
  public Table table() {
    return new Table(
        new Setup(Rule.of(policy, conventions), frames, Trace.words(preload)),
        Trace.parse(trace),
        ask.stream().map(name -> constant(Ask.class, name)).collect(Collectors.toSet()),
        totals.stream().map(name -> constant(Total.class, name)).toList(),
        constant(Table.Order.class, order));
  }

  private static <E extends Enum<E>> E constant(Class<E> type, String name) {
    return Names.find(type, Names::of, name, "release.json", "value");
  }
}
