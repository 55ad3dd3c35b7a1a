package pagelab.web.work;

import static org.assertj.core.api.Assertions.assertThat;
import static pagelab.exercise.Schedule.Showing.AFTER_DUE;
import static pagelab.exercise.Schedule.Showing.IMMEDIATELY;
import static pagelab.exercise.Schedule.Showing.NEVER;

import java.time.ZonedDateTime;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import pagelab.exercise.Schedule;
import pagelab.web.store.WorkTable;

class TermsTest {
  private static final ZonedDateTime DUE = ZonedDateTime.parse("2027-03-01T23:59:00+08:00");
  private static final WorkTable.Extension NONE = new WorkTable.Extension(0, 0);

  private static Terms at(long millisAfterDue, Schedule schedule) {
    return new Terms(schedule, NONE, DUE.toInstant().plusMillis(millisAfterDue));
  }

  @Test
  void nothingHeldUntilTheDueDateShowsWhileAnswersAreStillTaken() {
    Schedule schedule = new Schedule(2, DUE, AFTER_DUE, AFTER_DUE);
    Terms last = at(0, schedule);
    assertThat(last.accepts(1)).isTrue();
    assertThat(List.of(last.showsScores(), last.showsFeedback(), last.showsKey(2)))
        .containsOnly(false);
    Terms late = at(1, schedule);
    assertThat(late.accepts(0)).isFalse();
    assertThat(List.of(late.showsScores(), late.showsFeedback(), late.showsKey(0)))
        .containsOnly(true);
  }

  @Test
  void anImmediateKeyWaitsForTheLastAttempt() {
    Terms limited = at(-1, new Schedule(2, DUE, IMMEDIATELY, IMMEDIATELY));
    assertThat(IntStream.of(0, 1, 2).mapToObj(limited::showsKey))
        .containsExactly(false, false, true);
    Terms unlimited = at(-1, new Schedule(0, DUE, IMMEDIATELY, IMMEDIATELY));
    assertThat(IntStream.of(0, 1).mapToObj(unlimited::showsKey)).containsExactly(false, true);
  }

  @Test
  void neverStillGivesTheScoreAfterTheDueDate() {
    Schedule schedule = new Schedule(1, DUE, NEVER, NEVER);
    assertThat(at(0, schedule).showsScores()).isFalse();
    Terms late = at(1, schedule);
    assertThat(List.of(late.showsScores(), late.showsFeedback(), late.showsKey(1)))
        .containsExactly(true, false, false);
  }

  @Test
  void withNoDueDateAfterDueNeverComes() {
    Terms terms = at(1, new Schedule(1, null, AFTER_DUE, AFTER_DUE));
    assertThat(List.of(terms.showsScores(), terms.showsFeedback(), terms.showsKey(1)))
        .containsExactly(true, false, false);
  }

  @Test
  void anExtensionMovesTheKeyWithTheDueDate() {
    Terms terms =
        new Terms(
            new Schedule(1, DUE, IMMEDIATELY, AFTER_DUE),
            new WorkTable.Extension(1, 24),
            DUE.plusHours(23).toInstant());
    assertThat(List.of(terms.accepts(1), terms.accepts(2), terms.showsKey(2)))
        .containsExactly(true, false, false);
  }
}
