package pagelab.policy;

import java.util.List;

final class AgingTest extends PolicyContract {
  AgingTest() {
    super("aging", "bits 2 3 8 32", "use-pending-r false true");
  }

  @Override
  NaiveMemory naive(Problem problem) {
    return new NaiveMemory(problem) {
      private final int bits = (int) problem.number("bits", 8);

      @Override
      List<Page> candidates() {
        boolean pending = problem.text("use-pending-r", "false").equals("true");
        return lowest(
            lowest(evictable(), page -> pending ? page.referenced : 0), page -> page.count);
      }

      @Override
      void preloaded(Page page) {
        page.count = problem.item("init.count", page.frame, 0);
      }

      @Override
      void tick() {
        pages.forEach(
            page ->
                page.count =
                    Long.parseLong(page.referenced + note(page).substring(0, bits - 1), 2));
      }

      @Override
      String note(Page page) {
        return "0".repeat(bits - Long.toBinaryString(page.count).length())
            + Long.toBinaryString(page.count);
      }
    };
  }
}
