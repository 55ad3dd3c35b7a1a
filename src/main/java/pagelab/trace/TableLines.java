package pagelab.trace;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Locale;

/** Rows of a table, of which one column holds the pages and another may say which are writes. */
final class TableLines implements LineReader {
  static final int NO_COLUMN = -1;

  private final PageReader pages;
  private final char separator;
  private final int pageColumn;
  private final int markColumn;
  private final Word cell = new Word();
  private final Word page = new Word();

  /** Columns count from 0. */
  TableLines(PageReader pages, char separator, int pageColumn, int markColumn) {
    this.pages = pages;
    this.separator = separator;
    this.pageColumn = pageColumn;
    this.markColumn = markColumn;
  }

  @Override
  public boolean read(Word line, IntArrayList batch) {
    boolean found = false;
    boolean write = false;
    for (int column = 0;
        column <= Math.max(pageColumn, markColumn)
            && line.takeCell(separator, column == pageColumn ? page : cell);
        column++) {
      found |= column == pageColumn && page.length() > 0;
      write |= column == markColumn && isWrite(cell);
    }
    if (!found) {
      throw new BadLineException(
          "column " + (pageColumn + 1) + " is empty",
          "Mend the line, or start it with # to leave it out.");
    }
    batch.add(pages.reference(page, write));
    return true;
  }

  private static boolean isWrite(Word cell) {
    Word.Access access = cell.access();
    if (access != Word.Access.NONE) {
      return access == Word.Access.WRITE;
    }
    return switch (cell.toString().toLowerCase(Locale.ROOT)) {
      case "1", "true", "yes", "y", "是" -> true;
      case "", "0", "false", "no", "n", "否" -> false;
      default ->
          throw new BadLineException(
              BadLineException.quote(cell) + " is neither a read nor a write", "Write R or W.");
    };
  }
}
