package pagelab.web.store;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * One submission, without its answers.
 *
 * @param number counts from 1 for each member and set
 * @param result the marker's last result as JSON, which stays in place during a regrade
 * @param revision rises with each regrade, so that a marker who began earlier is ignored
 * @param waiting whether it is in the marking queue
 * @param error why marking last failed
 */
public record Attempt(
    long id,
    Work work,
    int number,
    Instant submitted,
    @Nullable String result,
    int revision,
    boolean waiting,
    int tries,
    @Nullable String error) {}
