package pagelab.policy;

import java.util.List;

final class LifoTest extends PolicyContract {
  LifoTest() {
    super("lifo");
  }

  @Override
  NaiveMemory naive(Problem problem) {
    return new NaiveMemory(problem) {
      @Override
      List<Page> candidates() {
        return lowest(evictable(), page -> -page.loaded);
      }

      @Override
      String inner() {
        return names(sorted(page -> page.loaded));
      }
    };
  }
}
