package pagelab.lms.lti;

import java.time.Duration;

/** What came of posting a score. */
public sealed interface ScoreOutcome {
  /** The platform has it. */
  record Accepted() implements ScoreOutcome {}

  /** The platform is down or busy; the same score should go again, but not within {@code pause}. */
  record TryAgain(String reason, Duration pause) implements ScoreOutcome {}

  /** The platform said no, and someone must probably change something there. */
  record Refused(String reason) implements ScoreOutcome {}
}
