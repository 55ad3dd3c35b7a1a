package pagelab.policy;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pagelab.io.Names;
import pagelab.sim.Step;
import pagelab.trace.Dice;
import pagelab.trace.Trace;
import pagelab.trace.Workload;

/** What is proved of OPT and LRU must hold of ours. */
final class TheoremsTest {
  private final Dice dice = Dice.seeded(1966);

  @Test
  void optFaultsAsSeldomAsTheBestOfAllChoices() {
    for (int i = 0; i < 300; i++) {
      Trace trace = Workload.of(Workload.Shape.UNIFORM, dice.between(2, 7), 0).draw(13, dice);
      int frames = dice.between(1, 4);
      Problem opt =
          Problem.of(
              "opt", frames, trace.toString(), "tie=" + Names.of(dice.pick(List.of(Tie.values()))));
      assertThat(opt.faults())
          .as("%s", opt)
          .isEqualTo(fewestFaults(trace.names(), Set.of(), frames));
    }
  }

  private static int fewestFaults(List<String> trace, Set<String> memory, int frames) {
    if (trace.isEmpty()) {
      return 0;
    }
    List<String> rest = trace.subList(1, trace.size());
    if (memory.contains(trace.get(0))) {
      return fewestFaults(rest, memory, frames);
    }
    int fewest = Integer.MAX_VALUE;
    for (String victim : memory.size() < frames ? Set.of("none") : memory) {
      Set<String> next = new HashSet<>(memory);
      next.remove(victim);
      next.add(trace.get(0));
      fewest = Math.min(fewest, 1 + fewestFaults(rest, next, frames));
    }
    return fewest;
  }

  /** OPT's ties must be broken by something that does not depend on the size, such as last use. */
  @ParameterizedTest
  @ValueSource(strings = {"lru", "opt"})
  void aLargerMemoryHoldsAllThatASmallerOneDoes(String policy) {
    for (int i = 0; i < 60; i++) {
      String trace = Workload.of(Workload.Shape.UNIFORM, 9, 0).draw(40, dice).toString();
      int frames = dice.between(1, 7);
      List<Step> small = Problem.of(policy, frames, trace, "tie=lru").run().steps();
      List<Step> large = Problem.of(policy, frames + 1, trace, "tie=lru").run().steps();
      for (int step = 0; step < small.size(); step++) {
        assertThat(large.get(step).state().pages())
            .as("step %d of %s in %d frames", step + 1, trace, frames)
            .containsAll(small.get(step).state().pages());
      }
    }
  }
}
