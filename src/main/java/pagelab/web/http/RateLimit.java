package pagelab.web.http;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * A token bucket for each client, kept as the time at which it will be full again. Only the most
 * recent clients are remembered, so a flood of addresses cannot fill the heap.
 */
public final class RateLimit {
  private static final int CLIENTS = 50_000;

  private final Duration interval;
  private final Duration burst;
  private final Clock clock;
  private final Map<Object, Instant> fullAt = new LinkedHashMap<>(16, 0.75f, true);

  /** Allows a minute's worth of requests at once, and {@code perMinute} from then on. */
  public RateLimit(int perMinute, Clock clock) {
    this.interval = Duration.ofMinutes(1).dividedBy(perMinute);
    this.burst = interval.multipliedBy(perMinute);
    this.clock = clock;
  }

  /** Counts one request, or refuses it with 429. */
  public synchronized void spend(Object client) {
    Instant now = clock.instant();
    Instant full = fullAt.getOrDefault(client, now);
    Instant next = (full.isAfter(now) ? full : now).plus(interval);
    if (next.isAfter(now.plus(burst))) {
      throw new RefusedException(429, "web.refused.too-fast");
    }
    fullAt.put(client, next);
    if (fullAt.size() > CLIENTS) {
      fullAt.remove(fullAt.keySet().iterator().next());
    }
  }
}
