package pagelab.policy;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import pagelab.sim.Run;
import pagelab.sim.Step;

/** Short traces on which people, and their programs, have gone wrong. */
final class SmallInputsTest {
  @Test
  void optMayEvictAnyPageThatIsNeverUsedAgain() {
    Run run = Problem.of("opt", 3, "1 1 2 3 4").run();
    assertThat(run.totals().faults()).isEqualTo(4);
    assertThat(run.steps().get(4).decisions().get(0).legal()).containsExactly("1", "2", "3");
  }

  @Test
  void movingTheHandOnAHitChangesOnlyTheOrderOfVictims() {
    Problem stays = Problem.of("clock", 4, "1 3 4 6 2 3 5 4 7 8");
    Problem follows = stays.with("hand-on-hit", "follow");
    assertThat(stays.victims()).isEqualTo("1 4 6 3 2");
    assertThat(follows.victims()).isEqualTo("1 4 6 2 3");
    assertThat(follows.faults()).isEqualTo(stays.faults());
    assertThat(follows.run().steps().get(9).state().pages())
        .hasSameElementsAs(stays.run().steps().get(9).state().pages());
  }

  @Test
  void theBitOfANewPageChangesClocksTotal() {
    Problem problem = Problem.of("clock", 3, "7 0 1 2 0 3 0 4 2 3");
    assertThat(problem.with("ref-on-load", 1).faults()).isEqualTo(7);
    assertThat(problem.with("ref-on-load", 0).faults()).isEqualTo(8);
  }

  @Test
  void onlyEnhancedClockSparesTheDirtyPage() {
    String trace = "0:w 1:w 2:w 3:w 0 3 1";
    Step plain = Problem.of("clock", 2, trace).run().steps().get(6);
    Step enhanced = Problem.of("enhanced-clock", 2, trace).run().steps().get(6);
    assertThat(plain.evicted()).containsExactly("3");
    assertThat(plain.writeBacks()).isOne();
    assertThat(enhanced.evicted()).containsExactly("0");
    assertThat(enhanced.writeBacks()).isZero();
  }

  @Test
  void aTraceWithNoHitsCannotTellFifoFromLru() {
    String trace = "0 1 2 3 4 5 6 7";
    assertThat(Problem.of("fifo", 4, trace).victims()).isEqualTo("0 1 2 3");
    assertThat(Problem.of("lru", 4, trace).victims()).isEqualTo("0 1 2 3");
  }

  @Test
  void lfuThatForgetsCountsHasBeladysAnomaly() {
    String trace = "1 2 3 1 2 4 3 4 3 4";
    assertThat(Problem.of("lfu", 2, trace, "tie=fifo").faults()).isEqualTo(7);
    assertThat(Problem.of("lfu", 3, trace, "tie=fifo").faults()).isEqualTo(8);
  }
}
