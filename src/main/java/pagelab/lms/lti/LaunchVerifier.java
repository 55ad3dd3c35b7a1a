package pagelab.lms.lti;

import static pagelab.lms.lti.LaunchClaims.require;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.crypto.RSASSAVerifier;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import java.text.ParseException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.HashSet;
import java.util.Set;
import pagelab.io.Json;

/**
 * Checks an id_token against the login that asked for it. Only RS256 with a key from the registered
 * key set counts; a key or key URL inside the token is never looked at.
 */
public final class LaunchVerifier {
  private static final Duration CLOCK_SKEW = Duration.ofSeconds(60);
  private static final Duration OLDEST = Duration.ofMinutes(10);

  private final PlatformKeys keys;
  private final Clock clock;

  public LaunchVerifier(PlatformClient client, Clock clock) {
    this.keys = new PlatformKeys(client, clock);
    this.clock = clock;
  }

  /** The caller must accept each {@code nonce} once only. */
  public Launch verify(String idToken, Platform platform, String nonce, String target) {
    try {
      SignedJWT token = SignedJWT.parse(idToken);
      require(isSigned(token, platform), LaunchFault.SIGNATURE, platform.jwksUrl().toString());
      JWTClaimsSet claims = token.getJWTClaimsSet();
      require(
          platform.issuer().equals(claims.getIssuer()),
          LaunchFault.ISSUER,
          String.valueOf(claims.getIssuer()));
      Object party = claims.getClaim("azp");
      require(
          new HashSet<>(claims.getAudience()).equals(Set.of(platform.clientId()))
              && (party == null || platform.clientId().equals(party)),
          LaunchFault.AUDIENCE,
          String.join(", ", claims.getAudience()));
      require(isFresh(claims), LaunchFault.EXPIRED, "exp");
      require(nonce.equals(claims.getClaim("nonce")), LaunchFault.NONCE, "nonce");
      return new LaunchClaims(Json.MAPPER.readTree(token.getPayload().toString()))
          .read(platform, target);
    } catch (ParseException | JOSEException | JsonProcessingException e) {
      throw new LaunchRefusedException(LaunchFault.MALFORMED, "id_token");
    }
  }

  private boolean isSigned(SignedJWT token, Platform platform) throws JOSEException {
    if (!JWSAlgorithm.RS256.equals(token.getHeader().getAlgorithm())) {
      return false;
    }
    for (RSAKey key : keys.find(platform.jwksUrl(), token.getHeader().getKeyID())) {
      if (token.verify(new RSASSAVerifier(key))) {
        return true;
      }
    }
    return false;
  }

  private boolean isFresh(JWTClaimsSet claims) {
    if (claims.getExpirationTime() == null || claims.getIssueTime() == null) {
      return false;
    }
    Instant now = clock.instant();
    Instant issued = claims.getIssueTime().toInstant();
    Instant valid =
        claims.getNotBeforeTime() == null ? issued : claims.getNotBeforeTime().toInstant();
    return claims.getExpirationTime().toInstant().isAfter(now.minus(CLOCK_SKEW))
        && issued.isAfter(now.minus(OLDEST))
        && issued.isBefore(now.plus(CLOCK_SKEW))
        && valid.isBefore(now.plus(CLOCK_SKEW));
  }
}
