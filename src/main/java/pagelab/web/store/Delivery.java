package pagelab.web.store;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * The newest grade for one cell of an LMS's gradebook, and how far it has got.
 *
 * @param attemptSent whether the LMS has already had a grade for the same submission
 * @param revision rises with each new grade, so that news of an older one is ignored
 * @param stamp the timestamp of the last post, successful or not
 */
public record Delivery(
    long id,
    Work work,
    String lineItem,
    State state,
    Grade grade,
    boolean attemptSent,
    int revision,
    Instant stamp,
    @Nullable Instant nextTry,
    int tries,
    @Nullable String error) {

  /** Stored by name. */
  public enum State {
    NO_GRADE,
    WAITING,
    RETRYING,
    REFUSED,
    DELIVERED
  }

  /** With no {@code score}, the LMS is told that the staff have yet to mark the work. */
  public record Grade(@Nullable Double score, double maximum, @Nullable Instant submitted) {}
}
