package pagelab.policy;

import java.util.List;

final class NruTest extends PolicyContract {
  NruTest() {
    super("nru", "clear-on-replace false true");
  }

  @Override
  NaiveMemory naive(Problem problem) {
    return new NaiveMemory(problem) {
      @Override
      List<Page> candidates() {
        return lowest(evictable(), NaiveMemory::classOf);
      }

      @Override
      void evicted(Page victim) {
        if (problem.text("clear-on-replace", "false").equals("true")) {
          pages.forEach(page -> page.referenced = 0);
        }
      }
    };
  }
}
