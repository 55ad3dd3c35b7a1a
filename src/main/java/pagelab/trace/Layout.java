package pagelab.trace;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;

/**
 * What the first lines of a trace file show of its form. Where they could be read in two ways it
 * asks for a flag and does not guess.
 *
 * @param firstLine the lines before this one, counted from 1, are a title or headings
 * @param warnings what was assumed
 */
record Layout(LineReader reader, int firstLine, List<String> warnings) {
  static Layout of(String start, TraceFormat format, Pages pages) {
    List<SampleLine> lines = SampleLine.of(start);
    boolean banner = lines.stream().anyMatch(line -> LackeyLines.isBanner(line.text()));
    if (format.column().isEmpty()
        && (banner || lines.stream().anyMatch(line -> LackeyLines.isAccess(line.text())))) {
      TraceFormat paged =
          format.pageSize() > 0 ? format : format.withPageSize(LackeyLines.USUAL_PAGE_SIZE);
      PageReader addresses = new PageReader(pages, paged, PageReader.Notation.HEX);
      return new Layout(new LackeyLines(addresses, format.accesses(), banner), 1, List.of());
    }
    if (format.accesses() != TraceFormat.Accesses.ALL) {
      throw new BadLineException(
          "only a Valgrind trace tells data from instructions", "Leave out --accesses.");
    }
    SampleTable table = SampleTable.of(lines, format.column());
    List<SampleLine> body = table.body();
    OptionalInt column = body.isEmpty() ? OptionalInt.empty() : column(table, format);
    List<String> sample =
        column.isPresent()
            ? table.column(column.getAsInt())
            : body.stream().flatMap(line -> line.pages().stream()).toList();
    PageReader reader = new PageReader(pages, format, notation(sample, format));
    int titles = lines.size() - body.size();
    List<String> warnings = new ArrayList<>();
    if (titles > (column.isPresent() || table.pageColumn().isPresent() ? 1 : 0)) {
      warnings.add(
          "took " + BadLineException.quote(lines.get(0).text()) + " for a title, and left it out");
    }
    if (format.pageSize() == 0 && sample.stream().anyMatch(Layout::looksLikeAddress)) {
      warnings.add("read the numbers as pages; if they are addresses, add --page-size 4096");
    }
    return new Layout(
        column.isPresent()
            ? new TableLines(
                reader, table.separator(), column.getAsInt(), table.markColumn(column.getAsInt()))
            : new WordLines(reader, format.column().isEmpty() && isOneEach(body)),
        titles == 0 ? 1 : lines.get(titles - 1).number() + 1,
        warnings);
  }

  /** The column of pages, unless the file is a plain list. */
  private static OptionalInt column(SampleTable table, TraceFormat format) {
    List<SampleLine> body = table.body();
    if (!format.column().isEmpty()) {
      return format.column().equalsIgnoreCase(TraceFormat.EVERY_COLUMN)
          ? OptionalInt.empty()
          : OptionalInt.of(table.chosen(format.column()));
    }
    if (table.headings().size() > 1 && table.pageColumn().isPresent()) {
      return table.pageColumn();
    }
    if (body.size() == 1 && table.headings().size() != table.width()) {
      return OptionalInt.empty();
    }
    boolean numeric = 2 * body.stream().filter(SampleLine::isNumeric).count() >= body.size();
    boolean ragged = body.get(0).words().size() != body.get(body.size() - 1).words().size();
    if (numeric && (isOneEach(body) || (ragged && table.headings().size() != table.width()))) {
      return OptionalInt.empty();
    }
    List<Integer> numbers = table.columnsOf(SampleLine::isNumber);
    if (numbers.size() > 1) {
      throw new BadLineException(
          "several columns hold numbers",
          table.choices() + ", or --column all to read every number in turn.");
    }
    List<Integer> marks = table.columnsOf(SampleLine::isMark);
    if (numbers.isEmpty() && table.width() == 2 && marks.size() == 1) {
      return OptionalInt.of(1 - marks.get(0));
    }
    return numbers.stream().mapToInt(Integer::intValue).findFirst();
  }

  private static boolean isOneEach(List<SampleLine> body) {
    return body.size() > 1
        && 2 * body.stream().filter(line -> line.pages().size() <= 1).count() > body.size();
  }

  /**
   * Numbers with no {@code 0x} are hexadecimal if they are all long, and some hold a letter or all
   * are padded to the width of an address. One short word with a letter is more likely a slip.
   */
  private static PageReader.Notation notation(List<String> sample, TraceFormat format) {
    List<String> numbers = sample.stream().filter(SampleLine::isNumber).toList();
    if (format.hex()) {
      return PageReader.Notation.HEX;
    }
    if (2 * numbers.size() < sample.size() && format.pageSize() == 0) {
      return PageReader.Notation.NAMES;
    }
    boolean hex =
        numbers.stream().allMatch(word -> word.length() >= 4)
            && numbers.stream().anyMatch(word -> word.matches("(?i)\\d*[a-f].*|00\\d{6}(\\d{8})?"));
    return hex ? PageReader.Notation.HEX : PageReader.Notation.DECIMAL;
  }

  private static boolean looksLikeAddress(String word) {
    return word.length() >= 8 && word.matches("(?i)0x\\p{XDigit}+|\\d*[a-f]\\p{XDigit}*");
  }
}
