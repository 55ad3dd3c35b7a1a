package pagelab.policy;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import pagelab.sim.Step;
import pagelab.trace.Trace;

final class WorkingSetTest extends PolicyContract {
  WorkingSetTest() {
    super("working-set", "window 1 2 4 7");
  }

  @Override
  NaiveMemory naive(Problem problem) {
    return new NaiveMemory(problem) {
      private final long window = problem.number("window", 0);

      @Override
      List<Page> candidates() {
        throw new AssertionError("memory is never full");
      }

      @Override
      List<Page> released(boolean fault) {
        return evictable().stream().filter(page -> page.used <= now - window).toList();
      }

      @Override
      String note(Page page) {
        return String.valueOf((long) page.used);
      }

      @Override
      String inner() {
        return step == 0 ? "" : Math.max(1, step - window + 1) + "–" + step;
      }
    };
  }

  @Test
  void holdsJustThePagesOfTheWindow() {
    RandomProblems problems =
        new RandomProblems("working-set", Map.of("window", List.of("1", "3", "6")));
    for (int i = 0; i < 30; i++) {
      Problem problem = problems.plain();
      List<String> pages = Trace.parse(problem.trace()).names();
      for (Step step : problem.run().steps()) {
        int opens = (int) Math.max(0, step.number() - problem.number("window", 0));
        assertThat(step.state().pages()).hasSameElementsAs(pages.subList(opens, step.number()));
      }
    }
  }
}
