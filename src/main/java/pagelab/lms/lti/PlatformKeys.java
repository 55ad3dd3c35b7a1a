package pagelab.lms.lti;

import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.RSAKey;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpRequest;
import java.text.ParseException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The platforms' public keys, kept for an hour. An unknown key id fetches the set again, since
 * platforms rotate keys, but a pause between fetches stops forged ids from flooding the platform.
 * While a platform's key set is down, the last one fetched serves for a day.
 */
final class PlatformKeys {
  private static final Duration FRESH = Duration.ofHours(1);
  private static final Duration USABLE = Duration.ofDays(1);
  private static final Duration PAUSE = Duration.ofSeconds(5);

  private final PlatformClient client;
  private final Clock clock;
  private final Map<URI, Cached> sets = new ConcurrentHashMap<>();

  PlatformKeys(PlatformClient client, Clock clock) {
    this.client = client;
    this.clock = clock;
  }

  /** The keys with this id, or all of them for a token that names none. */
  List<RSAKey> find(URI url, @Nullable String keyId) {
    return sets.computeIfAbsent(url, Cached::new).find(keyId);
  }

  private final class Cached {
    private final URI url;
    private JWKSet set = new JWKSet();
    private Instant fetched = Instant.EPOCH;
    private Instant tried = Instant.EPOCH;

    Cached(URI url) {
      this.url = url;
    }

    synchronized List<RSAKey> find(@Nullable String keyId) {
      Instant now = clock.instant();
      boolean wanted = matching(keyId).isEmpty() || now.isAfter(fetched.plus(FRESH));
      String failure = "";
      if (wanted && now.isAfter(tried.plus(PAUSE))) {
        try {
          set = JWKSet.parse(client.send(HttpRequest.newBuilder(url)).bodyIfOk());
          fetched = now;
        } catch (IOException | ParseException e) {
          failure = " (" + e.getMessage() + ")";
        }
        tried = clock.instant();
      }
      if (now.isAfter(fetched.plus(USABLE))) {
        throw new LaunchRefusedException(LaunchFault.KEYS_UNAVAILABLE, url + failure);
      }
      return matching(keyId);
    }

    private List<RSAKey> matching(@Nullable String keyId) {
      return set.getKeys().stream()
          .filter(key -> key instanceof RSAKey && (keyId == null || keyId.equals(key.getKeyID())))
          .map(RSAKey.class::cast)
          .toList();
    }
  }
}
