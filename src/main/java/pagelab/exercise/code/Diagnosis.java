package pagelab.exercise.code;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import pagelab.policy.Mistake;
import pagelab.text.Message;

/** The misunderstanding behind a wrong victim. */
record Diagnosis(String id, Message belief) {
  /**
   * A known mistake is named only if it allows every eviction that the program made, on the
   * counterexample and on each public trace: four references alone fit many mistakes.
   */
  static Optional<Diagnosis> of(Task task, Attempt counterexample, List<Attempt> evidence) {
    if (counterexample.mishap() != null) {
      return Optional.empty();
    }
    if (namesAbsentPage(counterexample)) {
      return Optional.of(
          new Diagnosis(
              "victim-not-in-memory",
              Message.of(task.hasFrames() ? "code.not-in-memory" : "code.not-in-set")));
    }
    List<Attempt> all =
        Stream.concat(
                Stream.of(counterexample),
                evidence.stream().filter(attempt -> attempt.outcome().mishap() == null))
            .toList();
    return task.mistakes().stream()
        .filter(mistake -> all.stream().allMatch(attempt -> explains(mistake, attempt)))
        .findFirst()
        .map(mistake -> new Diagnosis(mistake.id(), mistake.belief()));
  }

  private static boolean explains(Mistake mistake, Attempt attempt) {
    return !Attempt.judge(attempt.given(), attempt.given().under(mistake.rule()), attempt.outcome())
        .failed();
  }

  /** The sandbox stops a run at a page that is not in memory, and at no other wrong one. */
  private static boolean namesAbsentPage(Attempt attempt) {
    return attempt.outcome().mishap() == null && attempt.outcome().done() == attempt.failedAt();
  }
}
