package pagelab.policy;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import pagelab.trace.Dice;
import pagelab.trace.Trace;
import pagelab.trace.Workload;

final class ArcTest extends PolicyContract {
  ArcTest() {
    super("arc");
  }

  @Override
  NaiveMemory naive(Problem problem) {
    return new NaiveArc(problem);
  }

  /** Small problems seldom move the target by a fraction, let alone back to a whole number. */
  @Test
  void keepsItsTargetExactOverLongTraces() {
    for (int seed = 0; seed < 12; seed++) {
      Trace trace = Workload.of(Workload.Shape.ZIPF, 40, 0).draw(2500, Dice.seeded(seed));
      Problem problem = Problem.of("arc", 5 + seed, trace.toString());
      NaiveMemory naive = naive(problem);
      List<String> victims = new ArrayList<>();
      for (int i = 0; i < trace.length(); i++) {
        victims.addAll(naive.reference(naive::shown).evicted());
      }
      assertThat(problem.run().victims()).as("seed %d", seed).isEqualTo(victims);
    }
  }
}
