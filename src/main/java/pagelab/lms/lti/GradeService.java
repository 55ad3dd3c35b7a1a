package pagelab.lms.lti;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpRequest;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import pagelab.io.Json;

/** Posts scores through Assignment and Grade Services, keeping each platform's access token. */
public final class GradeService {
  private static final Duration TOKEN_MARGIN = Duration.ofSeconds(60);

  /**
   * Besides 5xx. Moodle's 409 means that it holds a grade from the same second or a later one. That
   * need not be this grade, so it goes again with a later stamp.
   */
  private static final Set<Integer> PASSING = Set.of(401, 408, 409, 425, 429);

  private final PlatformClient client;
  private final ToolKey key;
  private final Clock clock;
  private final Map<Platform, AccessToken> tokens = new ConcurrentHashMap<>();

  private record AccessToken(String value, Instant expires) {}

  public GradeService(PlatformClient client, ToolKey key, Clock clock) {
    this.client = client;
    this.key = key;
    this.clock = clock;
  }

  public ScoreOutcome post(Platform platform, String lineItem, Score score) {
    Optional<URI> url = Urls.secure(lineItem).map(GradeService::scoresUrl);
    if (url.isEmpty()) {
      return new ScoreOutcome.Refused("the grade column's address is not https: " + lineItem);
    }
    try {
      PlatformClient.Reply reply = send(platform, url.get(), score);
      if (reply.status() == 401) {
        tokens.remove(platform);
        reply = send(platform, url.get(), score);
      }
      if (reply.ok()) {
        return new ScoreOutcome.Accepted();
      }
      return reply.status() / 100 != 4 || PASSING.contains(reply.status())
          ? new ScoreOutcome.TryAgain(reply.summary(), reply.retryAfter())
          : new ScoreOutcome.Refused(reply.summary());
    } catch (IOException e) {
      return new ScoreOutcome.TryAgain(String.valueOf(e.getMessage()), Duration.ZERO);
    }
  }

  /** Moodle's line items carry a query, which stays after the longer path. */
  private static URI scoresUrl(URI lineItem) {
    return URI.create(
        lineItem.getScheme()
            + "://"
            + lineItem.getRawAuthority()
            + lineItem.getRawPath().replaceFirst("/$", "")
            + "/scores"
            + (lineItem.getRawQuery() == null ? "" : "?" + lineItem.getRawQuery()));
  }

  private PlatformClient.Reply send(Platform platform, URI url, Score score) throws IOException {
    return client.send(
        HttpRequest.newBuilder(url)
            .header("Authorization", "Bearer " + token(platform))
            .header("Content-Type", "application/vnd.ims.lis.v1.score+json")
            .POST(HttpRequest.BodyPublishers.ofString(score.json())));
  }

  private String token(Platform platform) throws IOException {
    AccessToken token = tokens.get(platform);
    if (token == null || clock.instant().plus(TOKEN_MARGIN).isAfter(token.expires())) {
      token = requestToken(platform);
      tokens.put(platform, token);
    }
    return token.value();
  }

  private AccessToken requestToken(Platform platform) throws IOException {
    Map<String, Object> assertion =
        Map.of(
            "iss", platform.clientId(),
            "sub", platform.clientId(),
            "aud", platform.tokenAudience(),
            "jti", UUID.randomUUID().toString());
    Map<String, String> form =
        Map.of(
            "grant_type",
            "client_credentials",
            "client_assertion_type",
            "urn:ietf:params:oauth:client-assertion-type:jwt-bearer",
            "client_assertion",
            key.sign(assertion, clock.instant()),
            "scope",
            Claims.SCORE_SCOPE);
    PlatformClient.Reply reply =
        client.send(
            HttpRequest.newBuilder(platform.tokenUrl())
                .header("Content-Type", "application/x-www-form-urlencoded")
                .POST(HttpRequest.BodyPublishers.ofString(Urls.form(form))));
    if (!reply.ok()) {
      throw new IOException("no access token: " + reply.summary());
    }
    JsonNode grant = Json.MAPPER.readTree(reply.body());
    String value = grant.path("access_token").asText();
    if (!value.matches("\\p{Graph}+")) {
      throw new IOException("no access token in the platform's reply");
    }
    return new AccessToken(
        value, clock.instant().plusSeconds(grant.path("expires_in").asInt(3600)));
  }
}
