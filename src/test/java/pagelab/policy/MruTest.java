package pagelab.policy;

import java.util.List;

final class MruTest extends PolicyContract {
  MruTest() {
    super("mru");
  }

  @Override
  NaiveMemory naive(Problem problem) {
    return new NaiveRecency(problem) {
      @Override
      List<Page> candidates() {
        return lowest(evictable(), page -> -page.used);
      }
    };
  }
}
