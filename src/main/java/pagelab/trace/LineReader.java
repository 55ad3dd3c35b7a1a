package pagelab.trace;

import it.unimi.dsi.fastutil.ints.IntArrayList;

/** One layout of trace file. */
sealed interface LineReader permits WordLines, TableLines, LackeyLines {
  /**
   * Adds the references of a line that is neither blank nor a comment, using the line up.
   *
   * @return false if the line is some other program's output
   */
  boolean read(Word line, IntArrayList batch);

  /** Takes any lines that need no closer look. */
  default void skim(Lines lines, IntArrayList batch) {}
}
