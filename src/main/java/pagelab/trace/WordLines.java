package pagelab.trace;

import it.unimi.dsi.fastutil.ints.IntArrayList;

/** Lines of pages between spaces or commas. A mark such as R or W goes before its page or after. */
final class WordLines implements LineReader {
  private final PageReader pages;
  private final boolean oneEach;
  private final Word word = new Word();

  /** With {@code oneEach}, a line that holds a second page is an error. */
  WordLines(PageReader pages, boolean oneEach) {
    this.pages = pages;
    this.oneEach = oneEach;
  }

  @Override
  public void skim(Lines lines, IntArrayList batch) {
    if (pages.notation() == PageReader.Notation.DECIMAL) {
      lines.takeNumbers(pages, batch);
    }
  }

  @Override
  public boolean read(Word line, IntArrayList batch) {
    int before = batch.size();
    boolean marksLead = false;
    boolean lastIsBare = false;
    Word.Access waiting = Word.Access.NONE;
    while (line.takeWord(word)) {
      // Among names, R and W are pages like any other.
      Word.Access access =
          pages.notation() == PageReader.Notation.NAMES ? Word.Access.NONE : word.access();
      if (access == Word.Access.NONE) {
        batch.add(pages.reference(word, waiting == Word.Access.WRITE));
        waiting = Word.Access.NONE;
        lastIsBare = !marksLead;
      } else if (lastIsBare) {
        int last = batch.popInt();
        batch.add(access == Word.Access.WRITE ? Reference.of(Reference.page(last), true) : last);
        lastIsBare = false;
      } else if (waiting == Word.Access.NONE) {
        waiting = access;
        marksLead = true;
      } else {
        break;
      }
    }
    if (waiting != Word.Access.NONE) {
      throw new BadLineException(
          "a read or write mark has no page", "Write each mark beside its page, as in '12 W'.");
    }
    if (oneEach && batch.size() > before + 1) {
      throw new BadLineException(
          "this line holds " + (batch.size() - before) + " pages, where the others hold one",
          "Mend the line, or add --column all to read every one.");
    }
    return true;
  }
}
