package pagelab.sim.curve;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pagelab.policy.Common;
import pagelab.policy.Rule;
import pagelab.policy.Setting;
import pagelab.text.Decimals;
import pagelab.text.Message;

/** Puts curves and residencies into plots and words. */
public final class Studies {
  /** Past this many frames the interesting part of a curve is lost on an even axis. */
  private static final int MOST_ON_EVEN_AXIS = 500;

  private static final int ANOMALIES_TOLD = 3;

  private Studies() {}

  /** Hit rate against frames, with the size at which each policy reaches {@code target}. */
  public static Study of(List<Curve> curves, double target, Message setting) {
    List<Plot.Series> series = new ArrayList<>();
    List<Message> findings = new ArrayList<>();
    for (Curve curve : curves) {
      series.add(
          Plot.Series.of(name(curve.rule()), curve.points(), curve.frames()::getInt, curve::hitRate)
              .marking(curve.anomalies()));
      findings.add(reach(curve, target));
    }
    curves.forEach(curve -> findings.addAll(anomalies(curve)));
    IntList first = curves.get(0).frames();
    boolean wide = first.getInt(first.size() - 1) / first.getInt(0) > MOST_ON_EVEN_AXIS;
    Plot plot =
        new Plot(
            Message.of("curve.title"),
            new Plot.Axis(
                Message.of("curve.frames"), wide ? Plot.Scale.LOGARITHMIC : Plot.Scale.COUNT),
            new Plot.Axis(Message.of("curve.hit-rate"), Plot.Scale.PERCENT),
            series);
    return new Study(
        plot,
        setting,
        findings,
        List.of("policy", "frames", "hits", "faults", "hitRate", "anomaly"),
        () -> curves.stream().flatMap(Studies::rows));
  }

  /** Pages in memory against time. */
  public static Study overTime(List<Residency> residencies, Message setting) {
    List<Plot.Series> series = new ArrayList<>();
    List<Message> findings = new ArrayList<>();
    for (Residency residency : residencies) {
      Message name = name(residency.rule());
      IntList samples = residency.samples();
      series.add(Plot.Series.of(name, samples.size(), residency::timeOf, samples::getInt));
      findings.add(
          Message.of(
              "curve.resident",
              name,
              Decimals.round(residency.mean(), 1),
              residency.peak(),
              Decimals.percent(residency.totals().hitRate())));
    }
    Plot plot =
        new Plot(
            Message.of("curve.over-time"),
            new Plot.Axis(Message.of("curve.references"), Plot.Scale.COUNT),
            new Plot.Axis(Message.of("curve.pages"), Plot.Scale.COUNT),
            series);
    return new Study(
        plot,
        setting,
        findings,
        List.of("policy", "reference", "pages"),
        () -> residencies.stream().flatMap(Studies::rows));
  }

  private static Stream<List<Object>> rows(Curve curve) {
    String label = label(curve.rule());
    return IntStream.range(0, curve.points())
        .mapToObj(
            i ->
                List.of(
                    label,
                    curve.frames().getInt(i),
                    curve.hits(i),
                    curve.faults().getLong(i),
                    curve.hitRate(i),
                    curve.isAnomaly(i)));
  }

  private static Stream<List<Object>> rows(Residency residency) {
    String label = label(residency.rule());
    return IntStream.range(0, residency.samples().size())
        .mapToObj(i -> List.of(label, residency.timeOf(i), residency.samples().getInt(i)));
  }

  private static Message reach(Curve curve, double target) {
    String wanted = Decimals.plain(100 * target) + "%";
    OptionalInt point = curve.reaching(target);
    if (point.isPresent()) {
      return Message.of(
          "curve.reaches", name(curve.rule()), wanted, curve.frames().getInt(point.getAsInt()));
    }
    int best = 0;
    for (int i = 1; i < curve.points(); i++) {
      best = curve.hits(i) > curve.hits(best) ? i : best;
    }
    // Rounded down, so that a near miss never reads as the target itself.
    long hundredths = curve.hits(best) * 10_000 / curve.references();
    return Message.of(
        "curve.falls-short",
        name(curve.rule()),
        wanted,
        Decimals.plain(hundredths / 100.0) + "%",
        curve.frames().getInt(best));
  }

  private static List<Message> anomalies(Curve curve) {
    int[] points = curve.anomalies();
    List<Message> told = new ArrayList<>();
    for (int point : Arrays.copyOf(points, Math.min(points.length, ANOMALIES_TOLD))) {
      told.add(
          Message.of(
              "curve.anomaly",
              name(curve.rule()),
              curve.faults().getLong(point - 1),
              curve.frames().getInt(point - 1),
              curve.faults().getLong(point),
              curve.frames().getInt(point)));
    }
    if (points.length > told.size()) {
      told.add(Message.of("curve.more-anomalies", name(curve.rule()), points.length - told.size()));
    }
    return told;
  }

  private static Message name(Rule rule) {
    return Message.literal(label(rule));
  }

  /** The policy as the command line names it, with any unusual settings of its own but a seed. */
  private static String label(Rule rule) {
    StringBuilder label = new StringBuilder(rule.name());
    Map<String, String> conventions = rule.conventions();
    for (Setting<?> setting : rule.type().ownSettings()) {
      if (conventions.containsKey(setting.name()) && !setting.equals(Common.SEED)) {
        label
            .append(' ')
            .append(setting.name())
            .append('=')
            .append(conventions.get(setting.name()));
      }
    }
    return label.toString();
  }
}
