package pagelab.trace;

import pagelab.io.BadInputException;

/** A line of a trace file that cannot be read. The reader adds the file and the line's number. */
final class BadLineException extends RuntimeException {
  private static final int LONGEST_QUOTE = 40;

  private final String problem;
  private final String mend;

  BadLineException(String problem, String mend) {
    super(problem);
    this.problem = problem;
    this.mend = mend;
  }

  /** A piece of the file, cut short and made safe for a terminal. */
  static String quote(Object text) {
    String shown = text.toString().replaceAll("\\p{Cc}", " ");
    return "'"
        + (shown.length() > LONGEST_QUOTE ? shown.substring(0, LONGEST_QUOTE) + "..." : shown)
        + "'";
  }

  BadInputException at(String place) {
    return new BadInputException(place, problem, mend);
  }
}
