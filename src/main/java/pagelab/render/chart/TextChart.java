package pagelab.render.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import pagelab.sim.curve.Plot;
import pagelab.sim.curve.Study;
import pagelab.text.Columns;
import pagelab.text.Messages;

/** A study in a terminal: a small plot with a character for each line, and then the findings. */
public final class TextChart {
  private static final int COLUMNS = 61;
  private static final int ROWS = 16;
  private static final int MARGIN = 7;
  private static final int TEXT_WIDTH = 96;
  private static final String SYMBOLS = "*o+x=~^v%$";
  private static final char OVERLAP = '#';
  private static final char ANOMALY = '!';
  private static final int[] COLOURS = {34, 31, 32, 35, 33, 36};

  private final Plot plot;
  private final Messages messages;
  private final boolean colour;
  private final Ruler across;
  private final Ruler upright;
  private final int top;
  private final char[][] cells;

  private TextChart(Plot plot, Messages messages, boolean colour) {
    this.plot = plot;
    this.messages = messages;
    this.colour = colour;
    across = Ruler.across(plot, 10);
    upright = Ruler.upright(plot, 5);
    int gaps = upright.ticks().size() - 1;
    top = ROWS / gaps * gaps;
    cells = new char[top + 1][COLUMNS];
    for (char[] row : cells) {
      Arrays.fill(row, ' ');
    }
  }

  public static String text(Study study, Messages messages, boolean colour) {
    List<String> lines = new ArrayList<>(List.of(messages.text(study.plot().title())));
    lines.add(Columns.wrap("", messages.text(study.setting()), TEXT_WIDTH));
    lines.add("");
    lines.addAll(new TextChart(study.plot(), messages, colour).lines());
    lines.add("");
    study.findings().forEach(text -> lines.add(Columns.wrap("", messages.text(text), TEXT_WIDTH)));
    return lines.stream().map(line -> line.stripTrailing() + "\n").collect(Collectors.joining());
  }

  private List<String> lines() {
    List<String> legend = new ArrayList<>();
    for (int i = 0; i < plot.series().size(); i++) {
      char symbol = SYMBOLS.charAt(i % SYMBOLS.length());
      draw(plot.series().get(i), symbol);
      legend.add(painted(symbol) + " " + messages.text(plot.series().get(i).name()));
    }
    for (Plot.Series series : plot.series()) {
      series
          .anomalies()
          .forEach(i -> cells[(int) Math.round(row(series, i))][column(series, i)] = ANOMALY);
    }
    explain(OVERLAP, "curve.overlap", legend);
    explain(ANOMALY, "curve.anomaly-mark", legend);

    List<String> lines = new ArrayList<>(List.of(messages.text(upright.label())));
    int rowsPerTick = top / (upright.ticks().size() - 1);
    for (int row = top; row >= 0; row--) {
      String tick =
          row % rowsPerTick == 0 ? upright.text(upright.ticks().get(row / rowsPerTick)) : "";
      StringBuilder line = new StringBuilder(" ".repeat(Math.max(0, MARGIN - 1 - tick.length())));
      line.append(tick).append(" |");
      for (char cell : cells[row]) {
        line.append(painted(cell));
      }
      lines.add(line.toString());
    }
    lines.add(" ".repeat(MARGIN) + "+" + "-".repeat(COLUMNS));
    lines.add(ticksAcross() + "  " + messages.text(across.label()));
    lines.add(" ".repeat(MARGIN + 1) + String.join("   ", legend));
    return lines;
  }

  private void explain(char symbol, String key, List<String> legend) {
    if (Arrays.stream(cells).anyMatch(row -> new String(row).indexOf(symbol) >= 0)) {
      legend.add(symbol + " " + messages.text(key));
    }
  }

  private void draw(Plot.Series series, char symbol) {
    for (int i = 0; i < series.points(); i++) {
      int column = column(series, i);
      if (plot.x().scale() == Plot.Scale.BARS) {
        for (int row = 0; row <= Math.round(row(series, i)) && series.y().getDouble(i) > 0; row++) {
          Arrays.fill(cells[row], Math.max(0, column - 2), Math.min(COLUMNS, column + 3), symbol);
        }
        continue;
      }
      put(row(series, i), column, symbol);
      int from = column(series, Math.max(0, i - 1));
      for (int between = from + 1; between < column; between++) {
        double way = (double) (between - from) / (column - from);
        put(row(series, i - 1) * (1 - way) + row(series, i) * way, between, symbol);
      }
    }
  }

  private void put(double row, int column, char symbol) {
    char[] line = cells[(int) Math.round(row)];
    line[column] = line[column] == ' ' || line[column] == symbol ? symbol : OVERLAP;
  }

  private String ticksAcross() {
    StringBuilder line = new StringBuilder();
    for (double tick : across.ticks()) {
      String text = across.text(tick);
      int start = MARGIN + 1 + column(tick) - text.length() / 2;
      if (start > line.length()) {
        line.append(" ".repeat(start - line.length())).append(text);
      }
    }
    return line.toString();
  }

  private double row(Plot.Series series, int point) {
    return upright.place(series.y().getDouble(point)) * top;
  }

  private int column(Plot.Series series, int point) {
    return column(series.x().getDouble(point));
  }

  private int column(double value) {
    return (int) Math.round(across.place(value) * (COLUMNS - 1));
  }

  private String painted(char cell) {
    int series = SYMBOLS.indexOf(cell);
    return colour && series >= 0
        ? "\033[" + COLOURS[series % COLOURS.length] + "m" + cell + "\033[0m"
        : String.valueOf(cell);
  }
}
