package pagelab.trace;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;

/**
 * One of the first lines of a trace file, with the questions that {@link Layout} asks of it.
 *
 * @param number counts from 1
 */
record SampleLine(int number, String text, List<String> words) {
  /** Hexadecimal without {@code 0x} counts unless it could be a name. */
  private static final Pattern NUMBER =
      Pattern.compile(
          "(?i)([rw]:)?(0x\\p{XDigit}+|\\d\\p{XDigit}*(\\.00?)?|\\p{XDigit}{6,})(:?[rw])?");

  private static final int MOST = 50;

  /** The first lines of a text that are neither blank nor comments. */
  static List<SampleLine> of(String start) {
    List<SampleLine> sample = new ArrayList<>();
    Iterator<String> lines = Lines.plain(start).lines().iterator();
    for (int number = 1; lines.hasNext() && sample.size() < MOST; number++) {
      String text = lines.next();
      List<String> words = new ArrayList<>();
      Word word = new Word();
      for (Word rest = Word.of(text); rest.takeWord(word); ) {
        words.add(word.toString());
      }
      if (!words.isEmpty()) {
        sample.add(new SampleLine(number, text, words));
      }
    }
    return sample;
  }

  static boolean isNumber(String word) {
    return NUMBER.matcher(word).matches();
  }

  static boolean isMark(String word) {
    return Word.of(word).access() != Word.Access.NONE;
  }

  /** The words that are not marks. */
  List<String> pages() {
    return words.stream().filter(word -> !isMark(word)).toList();
  }

  /** Whether it holds numbers, and nothing else but marks. */
  boolean isNumeric() {
    List<String> pages = pages();
    return !pages.isEmpty() && pages.stream().allMatch(SampleLine::isNumber);
  }

  /** Whether it could be a title or a row of headings, and not a slip in a number. */
  boolean isProse() {
    return text.codePoints().anyMatch(Character::isLetter)
        && !(pages().size() == 1 && !Character.isLetter(pages().get(0).codePointAt(0)));
  }

  List<String> cells(char separator) {
    List<String> cells = new ArrayList<>();
    Word cell = new Word();
    for (Word rest = Word.of(text); rest.takeCell(separator, cell); ) {
      cells.add(cell.toString());
    }
    return cells;
  }

  /** A cell by its column from 0; empty if the row is too short. */
  String cell(char separator, int column) {
    List<String> cells = cells(separator);
    return column < cells.size() ? cells.get(column) : "";
  }
}
