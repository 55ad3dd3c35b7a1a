package pagelab.trace;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.regex.Pattern;

/**
 * What {@code valgrind --tool=lackey --trace-mem=yes} prints: {@code I}, {@code L}, {@code S} or
 * {@code M}, a hexadecimal address and a size. Each line is one reference, to the page of its first
 * byte; a store or a modify is a write.
 */
final class LackeyLines implements LineReader {
  static final long USUAL_PAGE_SIZE = 4096;

  private static final Pattern ACCESS = Pattern.compile("\\s*[ILSM]\\s+\\p{XDigit}{6,},\\d+\\s*");
  private static final Pattern BANNER = Pattern.compile("(==|--)\\d+\\1.*");

  private final PageReader pages;
  private final TraceFormat.Accesses wanted;
  private final boolean rawLog;
  private final Word address = new Word();
  private final Word size = new Word();

  /** In a {@code rawLog}, the traced program's own output may stand between the accesses. */
  LackeyLines(PageReader pages, TraceFormat.Accesses wanted, boolean rawLog) {
    this.pages = pages;
    this.wanted = wanted;
    this.rawLog = rawLog;
  }

  static boolean isAccess(String line) {
    return ACCESS.matcher(line).matches();
  }

  static boolean isBanner(String line) {
    return BANNER.matcher(line).matches();
  }

  @Override
  public boolean read(Word line, IntArrayList batch) {
    int indent = 0;
    while (line.at(indent) == ' ') {
      indent++;
    }
    int kind = line.at(indent);
    if ("ILSM".indexOf(kind) < 0 || line.at(indent + 1) != ' ') {
      return readOther(line.toString(), batch);
    }
    line.drop(indent + 1, 0);
    if (!line.takeWord(address) || !line.takeWord(size) || line.hasMore()) {
      throw notAnAccess();
    }
    if (wanted != (kind == 'I' ? TraceFormat.Accesses.DATA : TraceFormat.Accesses.INSTRUCTIONS)) {
      batch.add(pages.reference(address, kind == 'S' || kind == 'M'));
    }
    return true;
  }

  private boolean readOther(String line, IntArrayList batch) {
    if (isBanner(line)) {
      return true;
    }
    if (!rawLog) {
      throw notAnAccess();
    }
    // Output that did not end its line has an access stuck to it.
    int stuck = Math.max(line.lastIndexOf("I  "), line.lastIndexOf(' ') - 2);
    if (stuck > 0 && isAccess(line.substring(stuck))) {
      read(Word.of(line.substring(stuck)), batch);
    }
    return false;
  }

  private static BadLineException notAnAccess() {
    return new BadLineException(
        "this is not an access in Valgrind's form, such as ' L 04222cac,8'",
        "Mend the line, or start it with # to leave it out.");
  }
}
