package pagelab.render.chart;

import it.unimi.dsi.fastutil.doubles.DoubleList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import pagelab.sim.curve.Plot;
import pagelab.text.Decimals;
import pagelab.text.Message;

/**
 * An axis fitted to its values, with ticks at round numbers: 1, 2 or 5 times a power of ten.
 *
 * @param low the value at one end, and {@code high} at the other
 */
record Ruler(Plot.Axis axis, double low, double high, List<Double> ticks) {
  /** The ruler along the bottom, with at most about {@code most} ticks. */
  static Ruler across(Plot plot, int most) {
    DoubleSummaryStatistics values = values(plot, Plot.Series::x);
    double max = values.getMax();
    return switch (plot.x().scale()) {
      case BARS ->
          new Ruler(plot.x(), values.getMin() - 0.5, max + 0.5, steps(values.getMin(), max, 1));
      case LOGARITHMIC ->
          new Ruler(
              plot.x(),
              values.getMin(),
              max,
              DoubleStream.iterate(1, tick -> tick <= max, tick -> 10 * tick)
                  .filter(tick -> tick >= values.getMin())
                  .boxed()
                  .toList());
      case COUNT, PERCENT -> even(plot.x(), max, most);
    };
  }

  /** The ruler up the side. */
  static Ruler upright(Plot plot, int most) {
    return even(plot.y(), values(plot, Plot.Series::y).getMax(), most);
  }

  private static DoubleSummaryStatistics values(
      Plot plot, Function<Plot.Series, DoubleList> coordinate) {
    return plot.series().stream()
        .flatMapToDouble(series -> coordinate.apply(series).doubleStream())
        .summaryStatistics();
  }

  private static Ruler even(Plot.Axis axis, double max, int most) {
    double top = max > 0 ? max : 1;
    double power = Math.pow(10, Math.floor(Math.log10(top / most)));
    double round =
        DoubleStream.of(1, 2, 5, 10)
            .map(factor -> factor * power)
            .filter(step -> step * most >= top * (1 - 1e-9))
            .findFirst()
            .orElseThrow();
    double step = axis.scale() == Plot.Scale.PERCENT ? round : Math.max(1, round);
    double high = Math.ceil(top / step - 1e-9) * step;
    return new Ruler(axis, 0, high, steps(0, high, step));
  }

  private static List<Double> steps(double from, double to, double step) {
    return LongStream.rangeClosed(0, Math.round((to - from) / step))
        .mapToObj(i -> from + i * step)
        .toList();
  }

  /** Where a value lies, from 0 at the low end to 1 at the high. */
  double place(double value) {
    return axis.scale() == Plot.Scale.LOGARITHMIC
        ? Math.log(value / low) / Math.log(high / low)
        : (value - low) / (high - low);
  }

  String text(double tick) {
    if (axis.scale() == Plot.Scale.PERCENT) {
      return Decimals.plain(100 * tick) + "%";
    }
    if (high >= 1e5 && tick >= 1e3) {
      return tick >= 1e6 ? Decimals.plain(tick / 1e6) + "M" : Decimals.plain(tick / 1e3) + "K";
    }
    return Decimals.plain(tick);
  }

  Message label() {
    return axis.scale() == Plot.Scale.LOGARITHMIC
        ? Message.of("curve.logarithmic", axis.label())
        : axis.label();
  }
}
