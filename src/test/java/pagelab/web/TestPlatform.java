package pagelab.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.JWSObject;
import com.nimbusds.jose.Payload;
import com.nimbusds.jose.crypto.RSASSASigner;
import com.nimbusds.jose.crypto.RSASSAVerifier;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jose.jwk.gen.RSAKeyGenerator;
import com.nimbusds.jwt.SignedJWT;
import io.javalin.Javalin;
import io.javalin.http.Context;
import java.io.IOException;
import java.net.URI;
import java.time.Clock;
import java.time.OffsetDateTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import org.jsoup.nodes.Entities;
import pagelab.io.Json;
import pagelab.lms.lti.Urls;

/**
 * An LMS on loopback, as strict as Moodle: a login is honoured once, the tool's messages must be
 * signed with its published key, and a score must be stamped a whole second after the last. It
 * answers to {@code localhost}, so that browsers take the tool on 127.0.0.1 for another site.
 */
final class TestPlatform implements AutoCloseable {
  static final String CORE = "https://purl.imsglobal.org/spec/lti/claim/";
  static final String LINKING = "https://purl.imsglobal.org/spec/lti-dl/claim/";
  static final String CLIENT = "tool-1";
  static final String DEPLOYMENT = "d1";
  private static final String GRADES = "https://purl.imsglobal.org/spec/lti-ags/";
  private static final String ROLE = "http://purl.imsglobal.org/vocab/lis/v2/membership#";

  /** The status that scores get instead of being stored, or 0. */
  volatile int outage;

  volatile String tool = "";
  volatile RSAKey key = newKey("first");
  volatile String accessToken = "token-1";
  final AtomicInteger failedPosts = new AtomicInteger();
  final List<JsonNode> deepLinks = new CopyOnWriteArrayList<>();
  final List<JsonNode> scores = new CopyOnWriteArrayList<>();

  private final Map<String, Map<String, Object>> logins = new ConcurrentHashMap<>();
  private final Clock clock;
  private final Javalin server;

  TestPlatform(Clock clock) {
    this.clock = clock;
    server =
        Javalin.start(
            config -> {
              config.jetty.host = "127.0.0.1";
              config.jetty.port = 0;
              config.routes.get("/course", this::course);
              config.routes.get("/mod/lti/auth.php", this::authenticate);
              config.routes.get(
                  "/mod/lti/certs.php",
                  context -> context.result(new JWKSet(key.toPublicJWK()).toString()));
              config.routes.post("/mod/lti/token.php", this::grant);
              config.routes.post("/columns/{set}/scores", this::score);
              config.routes.post("/picked", this::picked);
            });
  }

  static RSAKey newKey(String id) {
    try {
      return new RSAKeyGenerator(2048).keyID(id).generate();
    } catch (JOSEException e) {
      throw new IllegalStateException(e);
    }
  }

  String url() {
    return "http://localhost:" + server.port();
  }

  /** The claims of a launch, for a test to change. Ids that start with t are teachers'. */
  Map<String, Object> launch(String person, String course, String set) {
    Map<String, Object> claims = new HashMap<>();
    claims.put("iss", url());
    claims.put("aud", CLIENT);
    claims.put("sub", person);
    claims.put("name", "Name of " + person);
    claims.put("iat", clock.instant().getEpochSecond());
    claims.put("exp", clock.instant().getEpochSecond() + 60);
    claims.put(CORE + "version", "1.3.0");
    claims.put(CORE + "message_type", "LtiResourceLinkRequest");
    claims.put(CORE + "deployment_id", DEPLOYMENT);
    claims.put(CORE + "target_link_uri", tool + "/lti/launch");
    claims.put(CORE + "resource_link", Map.of("id", "link-" + set));
    claims.put(CORE + "context", Map.of("id", course, "title", "Course " + course));
    claims.put(CORE + "roles", List.of(ROLE + (person.startsWith("t") ? "Instructor" : "Learner")));
    claims.put(CORE + "custom", Map.of("pagelab_set", set));
    claims.put(
        GRADES + "claim/endpoint",
        Map.of(
            "scope",
            List.of(GRADES + "scope/score"),
            "lineitem",
            url() + "/columns/" + set + "?type_id=1"));
    return claims;
  }

  Map<String, Object> deepLinking(String person, String course) {
    Map<String, Object> claims = launch(person, course, "");
    claims.put(CORE + "message_type", "LtiDeepLinkingRequest");
    claims.put(
        LINKING + "deep_linking_settings",
        Map.of(
            "deep_link_return_url",
            url() + "/picked",
            "accept_types",
            List.of("ltiResourceLink"),
            "data",
            "opaque"));
    return claims;
  }

  /** The address that begins a launch with these claims. */
  String login(Map<String, Object> claims) {
    String hint = UUID.randomUUID().toString();
    logins.put(hint, claims);
    return tool
        + "/lti/login?"
        + Urls.form(
            Map.of(
                "iss",
                url(),
                "client_id",
                CLIENT,
                "login_hint",
                "who",
                "lti_message_hint",
                hint,
                "target_link_uri",
                tool + "/lti/launch"));
  }

  /** A page of the LMS that begins the launch in a frame. */
  String framed(Map<String, Object> claims) {
    return url() + "/course?" + Urls.form(Map.of("src", login(claims)));
  }

  /** The last score stored for a student. */
  Optional<JsonNode> grade(String person) {
    return scores.stream()
        .filter(score -> score.path("userId").asText().equals(person))
        .reduce((earlier, later) -> later);
  }

  static String sign(Map<String, Object> claims, RSAKey key) throws JOSEException {
    JWSObject token =
        new JWSObject(
            new JWSHeader.Builder(JWSAlgorithm.RS256).keyID(key.getKeyID()).build(),
            new Payload(claims));
    token.sign(new RSASSASigner(key));
    return token.serialize();
  }

  private void course(Context context) {
    context.html(
        "<iframe width=1040 height=720 src=\"%s\"></iframe>"
            .formatted(Entities.escape(context.queryParam("src"))));
  }

  private void authenticate(Context context) throws JOSEException {
    Map<String, Object> claims =
        new HashMap<>(logins.remove(context.queryParam("lti_message_hint")));
    assertThat(context.queryParamMap())
        .containsEntry("scope", List.of("openid"))
        .containsEntry("response_type", List.of("id_token"))
        .containsEntry("response_mode", List.of("form_post"))
        .containsEntry("prompt", List.of("none"))
        .containsEntry("client_id", List.of(CLIENT))
        .containsEntry("login_hint", List.of("who"))
        .containsEntry("redirect_uri", List.of(tool + "/lti/launch"));
    claims.putIfAbsent("nonce", context.queryParam("nonce"));
    context.html(
        """
        <form method=post action="%s/lti/launch"><input type=hidden name=state value="%s">
        <input type=hidden name=id_token value="%s"></form><script>document.forms[0].submit()</script>
        """
            .formatted(tool, context.queryParam("state"), sign(claims, key)));
  }

  private void grant(Context context) throws Exception {
    JsonNode assertion = verified(context.formParam("client_assertion"));
    assertThat(assertion.path("sub").asText()).isEqualTo(CLIENT);
    assertThat(assertion.path("aud").asText()).isEqualTo(url() + "/mod/lti/token.php");
    assertThat(context.formParam("grant_type")).isEqualTo("client_credentials");
    assertThat(context.formParam("scope")).isEqualTo(GRADES + "scope/score");
    context.result(Json.text(Map.of("access_token", accessToken, "expires_in", 3600)));
  }

  private synchronized void score(Context context) throws IOException {
    assertThat(context.header("Content-Type")).isEqualTo("application/vnd.ims.lis.v1.score+json");
    assertThat(context.queryString()).isEqualTo("type_id=1");
    JsonNode score = Json.MAPPER.readTree(context.body());
    if (outage != 0) {
      failedPosts.incrementAndGet();
      context.status(outage);
    } else if (!("Bearer " + accessToken).equals(context.header("Authorization"))) {
      context.status(401);
    } else if (grade(score.path("userId").asText())
        .filter(last -> second(last) >= second(score))
        .isPresent()) {
      context.status(409);
    } else {
      scores.add(score);
    }
  }

  private static long second(JsonNode score) {
    return OffsetDateTime.parse(score.path("timestamp").asText()).toEpochSecond();
  }

  private void picked(Context context) throws Exception {
    deepLinks.add(verified(context.formParam("JWT")));
    context.html("The activity was added.");
  }

  private JsonNode verified(String jwt) throws Exception {
    SignedJWT token = SignedJWT.parse(jwt);
    JWKSet keys = JWKSet.load(URI.create(tool + "/lti/jwks").toURL());
    assertThat(
            token.verify(
                new RSASSAVerifier(keys.getKeyByKeyId(token.getHeader().getKeyID()).toRSAKey())))
        .isTrue();
    assertThat(token.getJWTClaimsSet().getIssuer()).isEqualTo(CLIENT);
    assertThat(token.getJWTClaimsSet().getExpirationTime().toInstant()).isAfter(clock.instant());
    return Json.MAPPER.readTree(token.getPayload().toString());
  }

  @Override
  public void close() {
    server.stop();
  }
}
