package pagelab.render.chart;

import com.github.mustachejava.DefaultMustacheFactory;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import pagelab.sim.curve.Plot;
import pagelab.sim.curve.Study;
import pagelab.text.Columns;
import pagelab.text.Decimals;
import pagelab.text.Message;
import pagelab.text.Messages;
import pagelab.text.TemplateFolder;

/**
 * Lays a study out for {@code templates/chart/}: the title, the plot, a legend and the findings,
 * from top to bottom. Lines differ in dashes as well as colour, so they can be told apart in grey
 * and where they lie on one another.
 */
public final class SvgChart {
  private static final int WIDTH = 760;
  private static final int LEFT = 68;
  private static final int RIGHT = WIDTH - 28;
  private static final int PLOT_HEIGHT = 340;
  private static final int LINE = 19;

  /** About how wide a column of text is; a Chinese character takes two. */
  private static final double COLUMN = 6.8;

  private static final int MOST_DOTTED = 30;

  /** Okabe and Ito's colours, which colour-blind readers can tell apart. */
  private static final List<String> COLOURS =
      List.of("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#222222");

  private static final List<String> DASHES =
      List.of("none", "9 5", "2 4", "11 4 2 4", "5 3", "16 5");

  private record Point(double x, double y) {}

  private record Label(double x, double y, String text) {}

  private record Bar(double x, double y, double width, double height, Label value) {}

  private record Line(String colour, String dashes, String path, List<Point> dots, Label key) {}

  private final Study study;
  private final Messages messages;
  private final Ruler across;
  private final Ruler upright;
  private final List<Label> setting;
  private final int bottom;
  private Point nextKey;

  private SvgChart(Study study, Messages messages) {
    this.study = study;
    this.messages = messages;
    across = Ruler.across(study.plot(), 10);
    upright = Ruler.upright(study.plot(), 8);
    setting = paragraphs(List.of(study.setting()), 52);
    bottom = 56 + LINE * setting.size() + PLOT_HEIGHT;
    nextKey = new Point(LEFT, bottom + 70);
  }

  /** A picture that stands alone, with the findings beneath the plot. */
  public static String svg(Study study, Messages messages) {
    return fill("chart/plot.svg.mustache", new SvgChart(study, messages).model(study.findings()));
  }

  /** A page that needs no other file. */
  public static String html(Study study, Messages messages) {
    Map<String, Object> model = new SvgChart(study, messages).model(List.of());
    model.put("lang", messages.language().tag());
    model.put("sentences", study.findings().stream().map(messages::text).toList());
    return fill("chart/page.html.mustache", model);
  }

  private static String fill(String template, Map<String, Object> model) {
    return new DefaultMustacheFactory(name -> new StringReader(TemplateFolder.builtIn().read(name)))
        .compile(template)
        .execute(new StringWriter(), model)
        .toString();
  }

  private Map<String, Object> model(List<Message> findings) {
    Map<String, Object> model = new HashMap<>();
    Plot plot = study.plot();
    model.put("title", messages.text(plot.title()));
    model.put("description", messages.text(Message.sentences(study.findings())));
    model.put("setting", setting);
    model.put(
        "box", Map.of("left", LEFT, "right", RIGHT, "top", bottom - PLOT_HEIGHT, "bottom", bottom));
    model.put(
        "xTicks",
        across.ticks().stream().map(t -> new Label(across(t), bottom, across.text(t))).toList());
    model.put(
        "yTicks",
        upright.ticks().stream().map(t -> new Label(LEFT, up(t), upright.text(t))).toList());
    model.put(
        "xLabel", new Label((LEFT + RIGHT) / 2.0, bottom + 42, messages.text(across.label())));
    model.put("yLabel", new Label(18, bottom - PLOT_HEIGHT / 2.0, messages.text(upright.label())));
    if (plot.x().scale() == Plot.Scale.BARS) {
      model.put("bars", bars(plot.series().get(0)));
    } else {
      model.put("lines", IntStream.range(0, plot.series().size()).mapToObj(this::line).toList());
    }
    List<Point> anomalies =
        plot.series().stream()
            .flatMap(series -> series.anomalies().intStream().mapToObj(i -> point(series, i)))
            .toList();
    model.put("anomalies", anomalies);
    if (!anomalies.isEmpty()) {
      model.put("anomalyKey", key(Message.of("curve.anomaly-mark")));
    }
    int below = (int) nextKey.y() + (model.containsKey("bars") ? 0 : 32);
    List<Label> sentences = paragraphs(findings, below);
    model.put("findings", sentences);
    model.put("width", WIDTH);
    model.put("height", below + LINE * sentences.size());
    return model;
  }

  private List<Label> paragraphs(List<Message> texts, int top) {
    List<Label> lines = new ArrayList<>();
    for (Message text : texts) {
      int columns = (int) ((RIGHT - LEFT) / COLUMN);
      for (String line : Columns.wrap("", messages.text(text), columns).lines().toList()) {
        lines.add(new Label(LEFT, top + LINE * lines.size(), line));
      }
    }
    return lines;
  }

  private Line line(int index) {
    Plot.Series series = study.plot().series().get(index);
    List<Point> points = new ArrayList<>();
    for (int i = 0; i < series.points(); i++) {
      Point point = point(series, i);
      Point last = points.isEmpty() ? null : points.get(points.size() - 1);
      if (last == null || Math.hypot(point.x() - last.x(), point.y() - last.y()) >= 1) {
        points.add(point);
      }
    }
    return new Line(
        COLOURS.get(index % COLOURS.size()),
        DASHES.get(index % DASHES.size()),
        points.stream().map(point -> point.x() + "," + point.y()).collect(Collectors.joining(" ")),
        points.size() <= MOST_DOTTED ? points : List.of(),
        key(series.name()));
  }

  /** The next place in the legend, which flows as text does. */
  private Label key(Message name) {
    String text = messages.text(name);
    double width = Math.round(60 + COLUMN * Columns.width(text));
    if (nextKey.x() > LEFT && nextKey.x() + width > WIDTH) {
      nextKey = new Point(LEFT, nextKey.y() + LINE);
    }
    Label key = new Label(nextKey.x(), nextKey.y(), text);
    nextKey = new Point(nextKey.x() + width, nextKey.y());
    return key;
  }

  private List<Bar> bars(Plot.Series series) {
    double width = Math.round(0.7 * (RIGHT - LEFT) / series.points());
    List<Bar> bars = new ArrayList<>();
    for (int i = 0; i < series.points(); i++) {
      Point top = point(series, i);
      Label value = new Label(top.x(), top.y(), Decimals.percent(series.y().getDouble(i)));
      bars.add(
          new Bar(tenths(top.x() - width / 2), top.y(), width, tenths(bottom - top.y()), value));
    }
    return bars;
  }

  private Point point(Plot.Series series, int index) {
    return new Point(across(series.x().getDouble(index)), up(series.y().getDouble(index)));
  }

  private double across(double value) {
    return tenths(LEFT + across.place(value) * (RIGHT - LEFT));
  }

  private double up(double value) {
    return tenths(bottom - upright.place(value) * PLOT_HEIGHT);
  }

  private static double tenths(double pixels) {
    return Math.round(10 * pixels) / 10.0;
  }
}
