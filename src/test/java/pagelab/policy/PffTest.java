package pagelab.policy;

import java.util.HashSet;
import java.util.List;
import java.util.Set;

final class PffTest extends PolicyContract {
  PffTest() {
    super("pff", "threshold 0 1 2 4", "shrink-when > >=");
  }

  @Override
  NaiveMemory naive(Problem problem) {
    return new NaiveMemory(problem) {
      private final Set<Page> usedSinceFault = new HashSet<>();
      private int lastFault;

      @Override
      List<Page> candidates() {
        throw new AssertionError("memory is never full");
      }

      @Override
      void hit(Page page) {
        usedSinceFault.add(page);
      }

      @Override
      void loaded(Page page) {
        usedSinceFault.add(page);
      }

      @Override
      List<Page> released(boolean fault) {
        if (!fault) {
          return List.of();
        }
        long beyond = step - lastFault - problem.number("threshold", 0);
        boolean shrinks = problem.text("shrink-when", ">").equals(">") ? beyond > 0 : beyond >= 0;
        List<Page> unused =
            evictable().stream().filter(page -> !usedSinceFault.contains(page)).toList();
        usedSinceFault.clear();
        lastFault = step;
        return shrinks ? unused : List.of();
      }

      @Override
      String note(Page page) {
        return String.valueOf((long) page.used);
      }

      @Override
      String inner() {
        return String.valueOf(now - step + lastFault);
      }
    };
  }
}
