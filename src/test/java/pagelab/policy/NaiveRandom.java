package pagelab.policy;

import java.math.BigInteger;
import java.util.List;
import pagelab.trace.PythonRandom;

/** Draws from the pages in order of loading, as OSTEP's simulator does. Every page is legal. */
class NaiveRandom extends NaiveMemory {
  private final PythonRandom random;
  private Page drawn = new Page();

  NaiveRandom(Problem problem) {
    super(problem);
    random = new PythonRandom(BigInteger.valueOf(problem.number("seed", 0)));
  }

  /** Whether a probe of this page ends the search. */
  boolean takes(Page page) {
    return true;
  }

  @Override
  List<Page> candidates() {
    do {
      drawn = sorted(page -> page.loaded).get((int) (random.getAsDouble() * pages.size()));
    } while (!evictable().contains(drawn) || !takes(drawn));
    return evictable();
  }

  @Override
  List<Page> legal(List<Page> equals) {
    return equals;
  }

  @Override
  Page shown(List<Page> legal) {
    return drawn;
  }
}
