package pagelab.policy;

import java.util.List;

final class NthChanceTest extends PolicyContract {
  NthChanceTest() {
    super("nth-chance", "n 1 2 3", "n-dirty 2 4");
  }

  @Override
  NaiveMemory naive(Problem problem) {
    return new NaiveMemory(problem) {
      @Override
      List<Page> candidates() {
        long n = problem.number("n", 2);
        while (true) {
          for (Page page : lap()) {
            if (page.referenced == 1) {
              page.referenced = 0;
              page.count = 0;
            } else if (++page.count >= (page.dirty ? problem.number("n-dirty", n) : n)) {
              return List.of(page);
            }
          }
        }
      }

      @Override
      void preloaded(Page page) {
        page.count = problem.item("init.count", page.frame, 0);
      }

      @Override
      String note(Page page) {
        return String.valueOf(page.count);
      }
    };
  }
}
