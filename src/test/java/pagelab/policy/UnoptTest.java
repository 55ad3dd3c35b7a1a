package pagelab.policy;

import java.util.List;

final class UnoptTest extends PolicyContract {
  UnoptTest() {
    super("unopt");
  }

  @Override
  NaiveMemory naive(Problem problem) {
    return new NaiveMemory(problem) {
      @Override
      List<Page> candidates() {
        return lowest(evictable(), this::nextUse);
      }

      @Override
      String note(Page page) {
        return nextUseNote(page);
      }
    };
  }
}
