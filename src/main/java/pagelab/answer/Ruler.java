package pagelab.answer;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * The columns that one line of space-aligned text sets, and the other lines measured against it.
 */
final class Ruler {
  private static final int SAMPLE_LINES = 60;
  private static final long UNHEADED_COST = SAMPLE_LINES;
  private static final int MOST_COLUMNS = 2000;

  private final List<List<Word>> lines;
  private final int heading;
  private final List<Word> columns = new ArrayList<>();

  Ruler(List<List<Word>> lines, int heading) {
    this.lines = lines;
    this.heading = heading;
    List<Word> words = lines.get(heading);
    if (words.size() > MOST_COLUMNS) {
      return;
    }
    boolean spaced = Word.phrases(words).size() > 1;
    for (Word word : words) {
      int last = columns.size() - 1;
      if (spaced && !word.apart() && continuesLabel(columns.get(last), word)) {
        columns.set(last, columns.get(last).join(word));
      } else {
        columns.add(word);
      }
    }
    sample().forEach(this::addUnheadedColumns);
  }

  private List<List<Word>> sample() {
    return lines.subList(0, Math.min(lines.size(), SAMPLE_LINES));
  }

  /** Two words are one label unless some line has a separate cell beneath each. */
  private boolean continuesLabel(Word left, Word right) {
    if (right.text().length() < 2
        || right.text().chars().noneMatch(Character::isLetter)
        || Character.isDigit(right.text().charAt(right.text().length() - 1))) {
      return right.text().equals("/") || right.text().equals("#") || right.text().equals("?");
    }
    for (List<Word> line : sample()) {
      for (int i = 1; i < Math.min(line.size(), SAMPLE_LINES); i++) {
        Word word = line.get(i);
        if (word.apart()
            && word.distance(right) < 0
            && word.distance(left) >= 0
            && line.get(i - 1).distance(left) < 0) {
          return false;
        }
      }
    }
    return true;
  }

  /** A line that otherwise lines up can show a column with no heading, such as the first state. */
  private void addUnheadedColumns(List<Word> line) {
    List<Word> phrases = Word.phrases(line);
    List<Word> strays =
        (phrases.size() > 1 ? phrases : line)
            .stream().filter(word -> word.apart() && nearest(word, 1) == -1).toList();
    long flush = line.stream().filter(this::isFlush).count();
    if (flush >= 2 && flush + strays.size() >= line.size() - 1 && columns.size() < MOST_COLUMNS) {
      strays.forEach(word -> columns.add(new Word("", word.start(), word.end(), true)));
      columns.sort(Comparator.comparingInt(Word::start));
    }
  }

  private boolean isFlush(Word word) {
    int column = nearest(word, 0);
    return column >= 0
        && (columns.get(column).start() == word.start() || columns.get(column).end() == word.end());
  }

  /** How well the lines agree with the columns. */
  long fit() {
    return sample().stream().flatMap(List::stream).filter(this::isFlush).count()
        - UNHEADED_COST * columns.stream().filter(column -> column.text().isEmpty()).count();
  }

  /** A line's cells, or nothing if neither their places nor their number shows where they go. */
  Optional<List<String>> cells(int index) {
    List<Word> words = lines.get(index);
    if (columns.isEmpty()) {
      return Optional.empty();
    } else if (index == heading) {
      return Optional.of(Word.texts(columns));
    }
    List<Word> phrases = Word.phrases(words);
    boolean spaced = phrases.size() > 1;
    return (spaced ? byPlace(phrases, 0, true) : Optional.<List<String>>empty())
        .or(() -> byPlace(words, 0, spaced))
        .or(() -> byCount(spaced ? phrases : words))
        .or(() -> spaced ? byPlace(words, 1, true) : Optional.empty())
        .or(() -> byCount(words));
  }

  private Optional<List<String>> byCount(List<Word> words) {
    return words.size() == columns.size() ? Optional.of(Word.texts(words)) : Optional.empty();
  }

  private Optional<List<String>> byPlace(List<Word> words, int slack, boolean spaced) {
    List<String> cells = new ArrayList<>();
    for (Word word : words) {
      int column = nearest(word, 0);
      column = column == -1 && word.apart() ? nearest(word, slack) : column;
      int last = cells.size() - 1;
      if (column > last) {
        cells.addAll(Collections.nCopies(column - cells.size(), ""));
        cells.add(word.text());
      } else if (spaced
          && !word.apart()
          && (column == last || column == -1)
          && cells.get(last).length() < MOST_COLUMNS) {
        cells.set(last, cells.get(last) + " " + word.text());
      } else {
        return Optional.empty();
      }
    }
    return Optional.of(cells);
  }

  /** The one column less than {@code slack} away; -1 if there is none, and -2 if several. */
  private int nearest(Word word, int slack) {
    int low = 0;
    int high = columns.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (columns.get(middle).end() + slack <= word.start()) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    if (low == columns.size() || columns.get(low).distance(word) >= slack) {
      return -1;
    }
    return low + 1 < columns.size() && columns.get(low + 1).distance(word) < slack ? -2 : low;
  }
}
