package pagelab.policy;

import java.util.List;

final class NfuTest extends PolicyContract {
  NfuTest() {
    super("nfu");
  }

  @Override
  NaiveMemory naive(Problem problem) {
    return new NaiveMemory(problem) {
      @Override
      List<Page> candidates() {
        return lowest(evictable(), page -> page.count);
      }

      @Override
      void preloaded(Page page) {
        page.count = problem.item("init.count", page.frame, 0);
      }

      @Override
      void tick() {
        pages.forEach(page -> page.count += page.referenced);
      }

      @Override
      String note(Page page) {
        return String.valueOf(page.count);
      }
    };
  }
}
