package pagelab.sim.curve;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import pagelab.text.Message;

/**
 * A plot with what it shows in words, and the numbers behind it.
 *
 * @param setting what was run
 * @param columns the headings of the numbers, which no language changes
 * @param rows made only when asked for, since a curve may have millions
 */
public record Study(
    Plot plot,
    Message setting,
    List<Message> findings,
    List<String> columns,
    Supplier<Stream<List<Object>>> rows) {

  /** The same plot and numbers, in other words. */
  public Study told(Message title, Message otherSetting, List<Message> otherFindings) {
    return new Study(
        new Plot(title, plot.x(), plot.y(), plot.series()),
        otherSetting,
        otherFindings,
        columns,
        rows);
  }
}
