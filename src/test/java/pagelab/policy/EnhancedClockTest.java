package pagelab.policy;

import java.util.List;

final class EnhancedClockTest extends PolicyContract {
  EnhancedClockTest() {
    super("enhanced-clock", "form multi-pass transition lowest-class");
  }

  @Override
  NaiveMemory naive(Problem problem) {
    return new NaiveMemory(problem) {
      @Override
      List<Page> candidates() {
        return List.of(
            switch (problem.text("form", "multi-pass")) {
              case "multi-pass" -> multiPass();
              case "transition" -> transition();
              default -> lowest(lap(), NaiveMemory::classOf).get(0);
            });
      }

      private Page multiPass() {
        while (true) {
          for (Page page : lap()) {
            if (classOf(page) == 0b00) {
              return page;
            }
          }
          for (Page page : lap()) {
            if (classOf(page) == 0b01) {
              return page;
            }
            page.referenced = 0;
          }
        }
      }

      private Page transition() {
        while (true) {
          for (Page page : lap()) {
            switch (classOf(page)) {
              case 0b11, 0b10 -> page.referenced = 0;
              case 0b01 -> writeBack(page);
              default -> {
                return page;
              }
            }
          }
        }
      }
    };
  }
}
