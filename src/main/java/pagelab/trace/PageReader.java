package pagelab.trace;

/** Turns one word of a trace file into a reference. */
final class PageReader {
  /** How a file spells its pages. */
  enum Notation {
    DECIMAL,
    HEX,
    NAMES
  }

  private final Pages pages;
  private final TraceFormat format;
  private final Notation notation;

  PageReader(Pages pages, TraceFormat format, Notation notation) {
    this.pages = pages;
    this.format = format;
    this.notation = notation;
  }

  Notation notation() {
    return notation;
  }

  /** The id of the page for a number in the file. */
  int id(long number) {
    return pages.id(format.page(number));
  }

  /** Uses up the word. */
  int reference(Word word, boolean write) {
    boolean joinedWrite = word.takeJoinedAccess() == Word.Access.WRITE;
    return Reference.of(id(word), write || joinedWrite);
  }

  private int id(Word word) {
    if (notation == Notation.NAMES) {
      return pages.id(Pages.spelling(word.toString()).orElseThrow(() -> notAPage(word)));
    }
    try {
      return id(word.number(notation == Notation.HEX));
    } catch (NumberFormatException e) {
      throw notAPage(word);
    }
  }

  private BadLineException notAPage(Word word) {
    String text = word.toString();
    String mend = "Mend the line, or start it with # to leave it out.";
    if (notation == Notation.NAMES) {
      mend = "A page is a whole number from 0 or a short name that starts with a letter.";
    } else if (text.matches("\\d+|0[xX]\\p{XDigit}+|\\p{XDigit}{17,}")) {
      mend = "A number must fit in 64 bits.";
    } else if (text.matches("\\p{XDigit}+")) {
      mend = "Add --hex if the numbers in this file are hexadecimal; otherwise mend the line.";
    }
    return new BadLineException(
        BadLineException.quote(text)
            + (format.pageSize() > 0 ? " is not an address" : " is not a page"),
        mend);
  }
}
