package pagelab.policy;

import java.util.List;

final class WsScanTest extends PolicyContract {
  WsScanTest() {
    super("ws-scan", "tau 0 2 5");
  }

  @Override
  NaiveMemory naive(Problem problem) {
    return new NaiveMemory(problem) {
      @Override
      List<Page> candidates() {
        pages.stream().filter(page -> page.referenced == 1).forEach(page -> page.count = now);
        List<Page> idle = evictable().stream().filter(page -> page.referenced == 0).toList();
        for (Page page : idle) {
          if (now - page.count > problem.number("tau", 0)) {
            return List.of(page);
          }
        }
        return idle.isEmpty()
            ? lowest(evictable(), page -> page.dirty ? 1 : 0)
            : lowest(idle, page -> page.count);
      }

      @Override
      void preloaded(Page page) {
        page.count = (long) page.used;
      }

      @Override
      void loaded(Page page) {
        page.count = now;
      }

      @Override
      String note(Page page) {
        return String.valueOf(page.count);
      }
    };
  }
}
