package pagelab.policy;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

final class SecondChanceTest extends PolicyContract {
  SecondChanceTest() {
    super("second-chance");
  }

  @Override
  NaiveMemory naive(Problem problem) {
    return new NaiveMemory(problem) {
      private final List<Page> queue = new ArrayList<>();

      @Override
      List<Page> candidates() {
        while (queue.get(0).referenced == 1 || !evictable().contains(queue.get(0))) {
          if (evictable().contains(queue.get(0))) {
            queue.get(0).referenced = 0;
          }
          queue.add(queue.remove(0));
        }
        return List.of(queue.get(0));
      }

      @Override
      void preloaded(Page page) {
        queue.add(page);
      }

      @Override
      void loaded(Page page) {
        queue.add(page);
      }

      @Override
      void evicted(Page page) {
        queue.remove(page);
      }

      @Override
      String inner() {
        return names(queue);
      }
    };
  }

  @Test
  void evictsTheSamePagesAsClock() {
    RandomProblems problems = new RandomProblems("second-chance", Map.of());
    for (int i = 0; i < 200; i++) {
      // Load times order the queue, while the ring goes by frame.
      Problem queue = problems.varied().without("init.loaded");
      Problem ring =
          new Problem("clock", queue.frames(), queue.preload(), queue.settings(), queue.trace());
      assertThat(queue.victims()).as("%s", queue).isEqualTo(ring.victims());
    }
  }
}
