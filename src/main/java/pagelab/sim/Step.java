package pagelab.sim;

import java.util.List;

/**
 * One reference and what followed from it.
 *
 * @param number counts from 1
 * @param evicted the pages that left
 * @param writeBacks the dirty pages written to disk
 * @param tick whether a clock tick followed
 * @param state memory afterwards, and after any tick
 */
public record Step(
    int number,
    String page,
    boolean write,
    boolean hit,
    List<String> evicted,
    List<Decision> decisions,
    int writeBacks,
    boolean tick,
    State state) {
  /** The page with its write mark. */
  public String word() {
    return write ? page + ":w" : page;
  }
}
