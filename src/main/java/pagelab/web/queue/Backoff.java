package pagelab.web.queue;

import java.time.Duration;

/** Pauses that double from one second up to five minutes. */
public final class Backoff {
  private static final long LONGEST_SECONDS = 300;

  private Backoff() {}

  public static Duration after(int earlierFailures) {
    return Duration.ofSeconds(Math.min(1L << Math.min(earlierFailures, 30), LONGEST_SECONDS));
  }
}
