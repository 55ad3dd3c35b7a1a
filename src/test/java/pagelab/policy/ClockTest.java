package pagelab.policy;

import java.util.List;

final class ClockTest extends PolicyContract {
  ClockTest() {
    super("clock", "hand-after next stay", "hand-on-hit stay follow", "counter-max 1 1 2 3");
  }

  @Override
  NaiveMemory naive(Problem problem) {
    return new NaiveMemory(problem) {
      @Override
      List<Page> candidates() {
        while (true) {
          for (Page page : lap()) {
            if (page.referenced == 0) {
              return List.of(page);
            }
            page.referenced--;
          }
        }
      }

      @Override
      void hit(Page page) {
        if (problem.text("hand-on-hit", "stay").equals("follow")) {
          hand = (page.frame + 1) % problem.frames();
        }
      }

      @Override
      void evicted(Page page) {
        if (problem.text("hand-after", "next").equals("stay")) {
          hand = page.frame;
        }
      }
    };
  }
}
