package pagelab.policy;

import static org.assertj.core.api.Assertions.assertThat;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pagelab.sim.Follower;
import pagelab.sim.State;
import pagelab.sim.Verdict;
import pagelab.trace.Trace;

/** How hidden state goes on after a wrong eviction, under each {@link Resumption}. */
final class SlipsTest {
  /** Runs a trace in which the student claims one page, or none, at the last step. */
  private static Follower slip(Problem problem, Resumption reading, String... claimed) {
    Trace trace = Trace.parse(problem.trace());
    Follower follower = Follower.explaining(problem.setup(), trace, reading);
    for (int i = 1; i < trace.length(); i++) {
      follower.follow(IntList.of());
    }
    follower.follow(IntArrayList.toList(Arrays.stream(claimed).mapToInt(trace.pages()::find)));
    return follower;
  }

  /** Every R is 1, so the rule clears them all and evicts a; the student evicts c. */
  @ParameterizedTest
  @CsvSource({"PAST_VICTIM, 3, 0010", "AS_WRITTEN, 3, 0011", "BY_THE_RULE, 1, 0010"})
  void theHandAndBitsFollowTheReading(Resumption reading, int hand, String bits) {
    State state = slip(Problem.of("clock", 4, "a b c d e"), reading, "c").step().state();
    assertThat(state.pages()).containsExactly("a", "b", "e", "d");
    assertThat(state.hand()).isEqualTo(hand);
    assertThat(
            state.slots().stream()
                .map(slot -> "" + slot.referenced())
                .collect(Collectors.joining()))
        .isEqualTo(bits);
  }

  /** The window drops a; the student drops b. */
  @ParameterizedTest
  @CsvSource({"PAST_VICTIM, b", "AS_WRITTEN, b", "BY_THE_RULE, a"})
  void aWrongReleaseGoesOnAsWrittenOrByTheRule(Resumption reading, String gone) {
    assertThat(
            slip(Problem.of("working-set", 0, "a b c d", "window=3"), reading, "b")
                .step()
                .evicted())
        .containsExactly(gone);
  }

  @Test
  void aPageKeptPastItsTimeCostsOnceAndMayGoLater() {
    Trace trace = Trace.parse("a b b b");
    Follower follower =
        Follower.judging(
            Problem.of("working-set", 0, "", "window=2").setup(), trace, Resumption.AS_WRITTEN);
    List<Integer> wrong =
        Stream.of(IntList.of(), IntList.of(), IntList.of(), IntList.of(trace.page(0)))
            .map(claim -> follower.follow(claim).wrong())
            .toList();
    assertThat(wrong).containsExactly(0, 0, 1, 0);
    assertThat(follower.memory().state().pages()).containsExactly("b");
  }

  @Test
  void aPageStillInTheWindowMayNotGo() {
    Trace trace = Trace.parse("a b");
    Follower follower =
        Follower.judging(
            Problem.of("working-set", 0, "", "window=2").setup(), trace, Resumption.AS_WRITTEN);
    follower.follow(IntList.of());
    assertThat(follower.follow(IntList.of(trace.page(0)))).isEqualTo(new Verdict(false, 0, 0, 1));
  }

  @ParameterizedTest
  @CsvSource({"nru, tie=any", "aging, use-pending-r=true"})
  void bitsThatAStudentWroteDecideTheNextVictim(String policy, String setting) {
    Trace trace = Trace.parse("a b c");
    Follower follower =
        Follower.explaining(
            Problem.of(policy, 2, "", setting).setup(), trace, Resumption.PAST_VICTIM);
    follower.follow(IntList.of());
    follower.follow(IntList.of());
    follower.adoptBits(trace.page(1), 0, false);
    follower.follow(IntList.of());
    assertThat(follower.step().evicted()).containsExactly("b");
  }

  @Test
  void aHandThatAStudentWroteStartsTheNextSweep() {
    Trace trace = Trace.parse("c");
    Follower follower =
        Follower.explaining(
            Problem.of("clock", 2, "").preloading("a b").setup(), trace, Resumption.PAST_VICTIM);
    follower.adoptHand(1);
    follower.follow(IntList.of());
    assertThat(follower.step().evicted()).containsExactly("b");
  }
}
