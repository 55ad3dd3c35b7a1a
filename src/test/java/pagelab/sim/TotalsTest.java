package pagelab.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pagelab.policy.Rule;
import pagelab.trace.Trace;

final class TotalsTest {
  private static Totals totals(
      String policy, int frames, String trace, Map<String, String> settings) {
    return Memory.run(Setup.of(Rule.of(policy, settings), frames), Trace.parse(trace));
  }

  /**
   * OSTEP's table 22.1. Without first references the rate is 6/7; its Chinese edition misprints it.
   */
  @Test
  void countsTheKindsOfMiss() {
    Totals opt = totals("opt", 3, "0 1 2 0 1 3 0 3 1 2 1", Map.of());
    assertThat(opt).isEqualTo(new Totals(6, 5, 4, 2, 0, 0));
    assertThat(opt.capacity()).isOne();
    assertThat(opt.hitRate()).isEqualTo(6.0 / 11);
    assertThat(opt.faultRate()).isEqualTo(5.0 / 11);
    assertThat(opt.warmHitRate()).isEqualTo(6.0 / 7);
  }

  @Test
  void nothingButFirstReferencesGivesARateOfZero() {
    assertThat(totals("lru", 2, "1 2", Map.of()).warmHitRate()).isZero();
  }

  @Test
  void aPreloadedPageThatReturnsIsACapacityMiss() {
    Totals totals = Memory.run(new Setup(Rule.of("fifo"), 1, List.of("a")), Trace.parse("b a"));
    assertThat(totals.compulsory()).isOne();
    assertThat(totals.capacity()).isOne();
  }

  /** Pages 1, 2 and 3 leave dirty; 4 is dirty but stays, and 1 comes back clean. */
  @Test
  void dirtyVictimsAreWrittenBackInClusters() {
    Totals totals = totals("fifo", 1, "1:w 2 2:w 3:w 1 4:w", Map.of("write-cluster", "2"));
    assertThat(totals.writeBacks()).isEqualTo(3);
    assertThat(totals.diskWrites()).isEqualTo(2);
    assertThat(totals.dirtyShare()).isEqualTo(3.0 / 5);
  }

  @Test
  void prefetchedPagesEvictButDoNotFault() {
    assertThat(totals("fifo", 3, "a b c d e f", Map.of("prefetch", "2")))
        .isEqualTo(new Totals(4, 2, 2, 3, 0, 0));
  }

  /** In nanoseconds: OSTEP's example in both editions, then 9 + 0.1 × 5 ms × 1.5. */
  @ParameterizedTest
  @CsvSource({
    "WEIGHTED, 100, 10e6, 1000090",
    "ADDITIVE, 100, 10e6, 1000100",
    "WITH_WRITE_BACKS, 10, 5e6, 750009"
  })
  void averageAccessTimeAtOneMissInTen(
      AccessTime formula, double memory, double disk, double average) {
    assertThat(formula.average(memory, disk, 0.1, 0.5)).isCloseTo(average, within(1e-6));
    assertThat(formula.faultRate(memory, disk, average, 0.5)).isCloseTo(0.1, within(1e-12));
  }
}
