package pagelab.policy;

import java.util.List;

final class LruTest extends PolicyContract {
  LruTest() {
    super("lru");
  }

  @Override
  NaiveMemory naive(Problem problem) {
    return new NaiveRecency(problem) {
      @Override
      List<Page> candidates() {
        return lowest(evictable(), page -> page.used);
      }
    };
  }
}
