package pagelab.policy;

import java.util.ArrayList;
import java.util.List;

final class WsClockTest extends PolicyContract {
  WsClockTest() {
    super("wsclock", "tau 0 2 5");
  }

  @Override
  NaiveMemory naive(Problem problem) {
    return new NaiveMemory(problem) {
      @Override
      List<Page> candidates() {
        List<Page> fallbacks = new ArrayList<>();
        for (Page page : lap()) {
          if (page.referenced == 1) {
            page.referenced = 0;
            page.count = now;
          } else if (now - page.count > problem.number("tau", 0)) {
            if (!page.dirty) {
              return List.of(page);
            }
            writeBack(page);
            fallbacks.add(page);
          }
        }
        lap().stream().filter(page -> !page.dirty).forEach(fallbacks::add);
        fallbacks.addAll(lap());
        return fallbacks.subList(0, 1);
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
