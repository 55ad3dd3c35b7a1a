package pagelab.policy;

import java.util.List;

final class OptTest extends PolicyContract {
  OptTest() {
    super("opt");
  }

  @Override
  NaiveMemory naive(Problem problem) {
    return new NaiveMemory(problem) {
      @Override
      List<Page> candidates() {
        return lowest(evictable(), page -> -nextUse(page));
      }

      @Override
      String note(Page page) {
        return nextUseNote(page);
      }
    };
  }
}
