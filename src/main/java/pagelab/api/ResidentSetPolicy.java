package pagelab.api;

/**
 * A policy with no fixed number of frames, such as working set or page-fault frequency. A missing
 * page always gets a frame, and the policy says when pages leave.
 *
 * <p>The class needs a public constructor with no arguments. Each trace gets a new instance.
 */
public interface ResidentSetPolicy {
  /**
   * Called once, before the first reference.
   *
   * @param span the working set's window, or the threshold of page-fault frequency
   */
  default void start(int span) {}

  /**
   * Called for every reference, once its page is in memory.
   *
   * @param hit whether the page was in memory already
   * @return the pages that leave memory now, in any order; an empty array if none does
   */
  int[] referenced(int page, boolean write, boolean hit);
}
