package pagelab.text;

import java.text.BreakIterator;
import java.util.Locale;
import java.util.StringJoiner;

/** Lays text out for a terminal, where a Chinese character is two columns wide. */
public final class Columns {
  private Columns() {}

  public static int width(String text) {
    return text.codePoints().map(point -> isWide(point) ? 2 : 1).sum();
  }

  private static boolean isWide(int point) {
    return (point >= 0x2E80 && point <= 0xA4CF)
        || (point >= 0xAC00 && point <= 0xD7A3)
        || (point >= 0xF900 && point <= 0xFAFF)
        || (point >= 0xFF01 && point <= 0xFF60)
        || (point >= 0x20000 && point <= 0x3FFFD);
  }

  /** The text followed by enough spaces to fill a width. */
  public static String pad(String text, int width) {
    return text + " ".repeat(Math.max(0, width - width(text)));
  }

  /**
   * Breaks a paragraph into lines. The first starts with {@code lead}, and the rest hang under its
   * end.
   */
  public static String wrap(String lead, String paragraph, int width) {
    if (width(lead + paragraph) <= width) {
      return (lead + paragraph).stripTrailing();
    }
    BreakIterator breaks = BreakIterator.getLineInstance(Locale.ROOT);
    breaks.setText(paragraph);
    StringJoiner lines = new StringJoiner("\n");
    String margin = lead;
    int lineStart = 0;
    for (int start = breaks.first(), end = breaks.next();
        end != BreakIterator.DONE;
        start = end, end = breaks.next()) {
      if (start > lineStart
          && width(margin + paragraph.substring(lineStart, end).stripTrailing()) > width) {
        lines.add(margin + paragraph.substring(lineStart, start).stripTrailing());
        margin = " ".repeat(width(lead));
        lineStart = start;
      }
    }
    return lines.add((margin + paragraph.substring(lineStart)).stripTrailing()).toString();
  }
}
