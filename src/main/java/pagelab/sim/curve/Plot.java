package pagelab.sim.curve;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.doubles.DoubleList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import pagelab.text.Message;

/** What a chart shows, before it has a language or a file format. */
public record Plot(Message title, Axis x, Axis y, List<Series> series) {
  /** How an axis spaces and writes its values. */
  public enum Scale {
    /** Whole numbers from 0. */
    COUNT,
    /** Whole numbers from 1, with each tenfold step equally wide. */
    LOGARITHMIC,
    /** Shares from 0, written as percentages. */
    PERCENT,
    /** A few whole numbers, each with a bar of its own. */
    BARS
  }

  /** The scale and the words along one side. */
  public record Axis(Message label, Scale scale) {}

  /**
   * One line, or one set of bars.
   *
   * @param x ascending
   * @param anomalies the points that show Belady's anomaly
   */
  public record Series(Message name, DoubleList x, DoubleList y, IntList anomalies) {
    public static Series of(
        Message name, int points, IntToDoubleFunction x, IntToDoubleFunction y) {
      return new Series(
          name,
          DoubleArrayList.toList(IntStream.range(0, points).mapToDouble(x)),
          DoubleArrayList.toList(IntStream.range(0, points).mapToDouble(y)),
          IntList.of());
    }

    public int points() {
      return x.size();
    }

    Series marking(int[] points) {
      return new Series(name, x, y, IntList.of(points));
    }
  }
}
