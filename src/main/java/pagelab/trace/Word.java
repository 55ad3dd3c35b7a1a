package pagelab.trace;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** A movable view of some UTF-8 bytes: a line, a cell or a word. */
final class Word {
  private static final String SEPARATORS = " \t,;|[](){}\"'\f\032";
  private static final Pattern ERROR_VALUE =
      Pattern.compile("#(?:DIV/0!|N/A|NAME\\?|(?:REF|VALUE|NUM|NULL|SPILL|CALC)!)");
  private static final List<String> READS = List.of("r", "read", "l", "load", "i", "读");
  private static final List<String> WRITES =
      List.of("w", "write", "s", "store", "m", "modify", "写");

  /** What a word says of the reference beside it. */
  enum Access {
    READ,
    WRITE,
    NONE
  }

  private byte[] bytes = new byte[0];
  private int from;
  private int to;

  static Word of(String text) {
    Word word = new Word();
    word.set(text);
    return word;
  }

  static boolean isSeparator(int b) {
    return (b < '0' || b > '9') && SEPARATORS.indexOf(b) >= 0;
  }

  void set(byte[] someBytes, int start, int end) {
    bytes = someBytes;
    from = start;
    to = end;
  }

  void set(String text) {
    byte[] encoded = text.getBytes(UTF_8);
    set(encoded, 0, encoded.length);
  }

  int length() {
    return to - from;
  }

  /** The byte at an index from 0, or 0 outside the word. */
  int at(int index) {
    return index >= 0 && index < length() ? bytes[from + index] : 0;
  }

  /** The same for a letter, in lower case. */
  int lowerAt(int index) {
    return at(index) | 0x20;
  }

  void drop(int first, int last) {
    from += first;
    to -= last;
  }

  /** Whether anything is left but separators and a comment. */
  boolean hasMore() {
    int start = from;
    while (start < to && isSeparator(bytes[start])) {
      start++;
    }
    return start < to && !startsComment(start);
  }

  /** A spreadsheet's error value is no comment: it stands where a reference was lost. */
  private boolean startsComment(int index) {
    return bytes[index] == '#'
        && !ERROR_VALUE.matcher(new String(bytes, index, to - index, UTF_8)).lookingAt();
  }

  /** Moves the first word out of this text into {@code word}; false if there is none. */
  boolean takeWord(Word word) {
    while (from < to && isSeparator(bytes[from])) {
      from++;
    }
    int start = from;
    while (from < to && !startsComment(from) && !isSeparator(bytes[from])) {
      from++;
    }
    word.set(bytes, start, from);
    return from > start;
  }

  /**
   * Moves the first cell out of this row into {@code cell}, unquoted and trimmed; false if there is
   * none. A space as separator stands for any run of blanks.
   */
  boolean takeCell(int separator, Word cell) {
    while (separator == ' ' && from < to && isBlank(bytes[from])) {
      from++;
    }
    if (from >= to) {
      return false;
    }
    int start = from;
    boolean quoted = false;
    while (from < to
        && (quoted || !(separator == ' ' ? isBlank(bytes[from]) : bytes[from] == separator))) {
      quoted ^= bytes[from++] == '"';
    }
    cell.set(bytes, start, from);
    from = Math.min(to, from + 1);
    while (isPadding(cell.at(0))) {
      cell.from++;
    }
    while (isPadding(cell.at(cell.length() - 1))) {
      cell.to--;
    }
    return true;
  }

  private static boolean isBlank(int b) {
    return b == ' ' || b == '\t';
  }

  private static boolean isPadding(int b) {
    return isBlank(b) || b == '"' || b == '\'';
  }

  /** Reads the word as a mark such as {@code R}, {@code W:} or {@code write}. */
  Access access() {
    int length = at(length() - 1) == ':' ? length() - 1 : length();
    if (length == 0 || length > 6 || (at(0) >= '0' && at(0) <= '9')) {
      return Access.NONE;
    }
    if (length == 1 && (lowerAt(0) == 'r' || lowerAt(0) == 'w')) {
      return lowerAt(0) == 'w' ? Access.WRITE : Access.READ;
    }
    String text = new String(bytes, from, length, UTF_8).toLowerCase(Locale.ROOT);
    if (READS.contains(text)) {
      return Access.READ;
    }
    return WRITES.contains(text) ? Access.WRITE : Access.NONE;
  }

  /** Removes a mark that is joined to a page, as in {@code 3:w}, {@code 3w} or {@code W:3}. */
  Access takeJoinedAccess() {
    int mark = lowerAt(length() - 1);
    boolean colon = at(length() - 2) == ':';
    if ((mark == 'r' || mark == 'w') && (colon || (at(0) >= '0' && at(0) <= '9'))) {
      drop(0, colon ? 2 : 1);
      return mark == 'w' ? Access.WRITE : Access.READ;
    }
    mark = lowerAt(0);
    if ((mark == 'r' || mark == 'w') && at(1) == ':') {
      drop(2, 0);
      return mark == 'w' ? Access.WRITE : Access.READ;
    }
    return Access.NONE;
  }

  /**
   * The unsigned number that the word spells; {@code 0x} makes it hexadecimal in any case.
   *
   * @throws NumberFormatException if it spells none that fits in 64 bits
   */
  long number(boolean hex) {
    boolean prefixed = at(0) == '0' && lowerAt(1) == 'x';
    int radix = hex || prefixed ? 16 : 10;
    int start = prefixed ? from + 2 : from;
    int end = to;
    // Spreadsheets and data frames write whole numbers as 12.0.
    while (end - 1 > start && bytes[end - 1] == '0' && to - end < 2) {
      end--;
    }
    end = end < to && end > start && bytes[end - 1] == '.' ? end - 1 : to;
    if (end <= start || end - start > 15) {
      return Long.parseUnsignedLong(new String(bytes, start, end - start, UTF_8), radix);
    }
    long value = 0;
    for (int i = start; i < end; i++) {
      int digit = Character.digit(bytes[i], radix);
      if (digit < 0) {
        throw new NumberFormatException();
      }
      value = value * radix + digit;
    }
    return value;
  }

  @Override
  public String toString() {
    return new String(bytes, from, length(), UTF_8);
  }
}
