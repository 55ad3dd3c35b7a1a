package pagelab.policy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pagelab.io.BadInputException;
import pagelab.sim.Run;
import pagelab.sim.State;

/** Preloaded pages, snapshots, and the parts that do not fit together. */
final class StartingStateTest {
  @Test
  void preloadedPagesAreOldestFirstWithClearBits() {
    Run run = Problem.of("lru", 3, "x y z").preloading("b a").run();
    assertThat(run.start().slots())
        .containsExactly(
            new State.Slot("b", 0, false, ""), new State.Slot("a", 0, false, ""), State.Slot.EMPTY);
    assertThat(run.victims()).containsExactly("b", "a");
  }

  @Test
  void equalTimesAreATieThatLaterUsesCanBreak() {
    Problem problem = Problem.of("fifo", 2, "a c", "init.loaded=5,5").preloading("a b");
    assertThat(problem.run().steps().get(1).decisions().get(0).legal()).containsExactly("a", "b");
    assertThat(problem.with("tie", "lru").victims()).isEqualTo("b");
  }

  @Test
  void agesAreMeasuredFromNowEvenIfAPageWasUsedThen() {
    Problem problem =
        Problem.of("wsclock", 2, "c", "tau=2", "init.last=10,8", "now=10").preloading("a b");
    assertThat(problem.victims()).isEqualTo("a");
    assertThat(problem.with("now", 11).victims()).isEqualTo("b");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          lru   | 0 | tie=any               | frames cannot be 0
          lru   | 1 | tie=any               | 2 preloaded pages do not fit in 1 frames
          lru   | 2 | init.R=1              | init.R has 1 values for 2 preloaded pages
          lru   | 2 | init.R=1,2            | init.R holds a value above 1
          lru   | 2 | locked=a,b            | locked and prefetched pages could fill all 2 frames
          lru   | 2 | prefetch=2            | prefetch: locked and prefetched pages
          lru   | 2 | init.last=3,9 now=8   | now is 8, but the snapshot holds later events
          lru   | 2 | init.loaded=3,8 now=8 | now is 8, but the snapshot holds later events
          clock | 2 | hand=2                | the hand is past the last frame
          aging | 2 | bits=2 init.count=3,4 | init.count holds a value above 3
          """)
  void refusesPartsThatDoNotFit(String policy, int frames, String settings, String message) {
    Problem problem = Problem.of(policy, frames, "c", settings.split(" ")).preloading("a b");
    assertThatThrownBy(problem::setup)
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }
}
