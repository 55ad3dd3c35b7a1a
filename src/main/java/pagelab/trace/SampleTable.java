package pagelab.trace;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * The first lines of a trace file seen as a table.
 *
 * @param headings empty if there are none
 * @param body the lines from the first that holds a reference
 */
record SampleTable(char separator, List<String> headings, List<SampleLine> body) {
  private static final List<String> PAGE_HEADINGS =
      List.of(
          "page",
          "pages",
          "pagenumber",
          "pageno",
          "pageid",
          "vpn",
          "address",
          "addr",
          "virtualaddress",
          "vaddr",
          "reference",
          "ref",
          "页号",
          "页面",
          "页",
          "访问页面",
          "地址",
          "逻辑地址",
          "虚拟地址");
  private static final List<String> MARK_HEADINGS = List.of("write", "iswrite", "rw", "写", "读写");

  /** Parts the title and headings from the body. */
  static SampleTable of(List<SampleLine> lines, String chosenColumn) {
    char separator = separator(lines);
    int first = firstOfBody(lines, separator, chosenColumn);
    List<SampleLine> body = lines.subList(first, lines.size());
    return new SampleTable(
        separator, first == 0 ? List.of() : lines.get(first - 1).cells(separator), body);
  }

  /** The first of the usual ones that splits most of the lines. */
  private static char separator(List<SampleLine> lines) {
    for (char candidate : "\t;|,".toCharArray()) {
      if (2 * lines.stream().filter(line -> line.text().indexOf(candidate) >= 0).count()
          > lines.size()) {
        return candidate;
      }
    }
    return ' ';
  }

  /** The line after the headings; failing those, the first with as many numbers as most have. */
  private static int firstOfBody(List<SampleLine> lines, char separator, String chosenColumn) {
    long[] numbers = new long[lines.size()];
    Arrays.setAll(
        numbers, i -> lines.get(i).cells(separator).stream().filter(SampleLine::isNumber).count());
    long[] sorted = LongStream.of(numbers).sorted().toArray();
    boolean anyNumeric = lines.stream().anyMatch(SampleLine::isNumeric);
    for (int i = 0; i < lines.size() && lines.get(i).isProse() && !lines.get(i).isNumeric(); i++) {
      if (numbers[i] == 0
          && lines.get(i).cells(separator).stream()
              .filter(cell -> !cell.isEmpty())
              .map(SampleTable::key)
              .anyMatch(cell -> PAGE_HEADINGS.contains(cell) || cell.equals(key(chosenColumn)))) {
        return i + 1;
      }
    }
    int first = 0;
    while (first < lines.size() - 1
        && lines.get(first).isProse()
        && !lines.get(first).isNumeric()
        && (numbers[first] < sorted[sorted.length / 2]
            || (anyNumeric && startsWithWord(lines.get(first)))
            || isSentenceOverNames(lines.get(first), lines.get(lines.size() - 1)))) {
      first++;
    }
    return first;
  }

  private static boolean startsWithWord(SampleLine line) {
    return !line.pages().isEmpty() && !SampleLine.isNumber(line.pages().get(0));
  }

  private static boolean isSentenceOverNames(SampleLine line, SampleLine last) {
    int longest = last.words().stream().mapToInt(String::length).max().orElse(0);
    return line.words().size() > 1
        && line.words().stream().anyMatch(word -> word.length() > longest + 2);
  }

  /** A heading without its case, spaces and punctuation. */
  private static String key(String heading) {
    String key = heading.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]", "");
    return key.isEmpty() ? heading : key;
  }

  int width() {
    return body.stream().mapToInt(line -> line.cells(separator).size()).max().orElse(0);
  }

  /** The cells of a column that are not empty. */
  List<String> column(int column) {
    return body.stream()
        .map(line -> line.cell(separator, column))
        .filter(cell -> !cell.isEmpty())
        .toList();
  }

  /** The columns in which most cells pass a test. */
  List<Integer> columnsOf(Predicate<String> test) {
    return IntStream.range(0, width())
        .filter(i -> 2 * column(i).stream().filter(test).count() > column(i).size())
        .boxed()
        .toList();
  }

  /** The column with the likeliest heading for pages. */
  OptionalInt pageColumn() {
    return headed(PAGE_HEADINGS);
  }

  int markColumn(int pageColumn) {
    return IntStream.concat(
            headed(MARK_HEADINGS).stream(),
            columnsOf(SampleLine::isMark).stream().mapToInt(Integer::intValue))
        .filter(column -> column != pageColumn)
        .findFirst()
        .orElse(TableLines.NO_COLUMN);
  }

  /** The column that the user named by its heading or its number. */
  int chosen(String column) {
    if (column.matches("[1-9]\\d{0,5}") && Integer.parseInt(column) <= width()) {
      return Integer.parseInt(column) - 1;
    }
    return headed(List.of(key(column)))
        .orElseThrow(
            () ->
                new BadLineException(
                    "there is no column " + BadLineException.quote(column), choices() + "."));
  }

  /** How to choose, as a sentence with no full stop. */
  String choices() {
    return "Give --column a number from 1 to "
        + width()
        + (headings.isEmpty() ? "" : " or a heading (" + String.join(", ", headings) + ")");
  }

  private OptionalInt headed(List<String> names) {
    List<String> keys = headings.stream().map(SampleTable::key).toList();
    return names.stream().mapToInt(keys::indexOf).filter(column -> column >= 0).findFirst();
  }
}
