package pagelab.lms.lti;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** The set that an instructor picked, as the link and gradebook column that the LMS should make. */
public record DeepLink(String launchUrl, String setId, String title, double points) {

  /**
   * The signed answer to {@code request}, which the browser posts back as the field {@code JWT}.
   */
  public String response(Launch request, ToolKey key, Instant now) {
    Map<String, Object> item = new LinkedHashMap<>();
    item.put("type", "ltiResourceLink");
    item.put("url", launchUrl);
    item.put("title", title);
    item.put("custom", Map.of(Claims.SET, setId));
    if (points > 0) {
      item.put("lineItem", Map.of("scoreMaximum", points, "label", title, "resourceId", setId));
    }
    Map<String, Object> claims = new LinkedHashMap<>();
    claims.put("iss", request.clientId());
    claims.put("aud", request.issuer());
    claims.put("nonce", UUID.randomUUID().toString());
    claims.put(Claims.CORE + "message_type", "LtiDeepLinkingResponse");
    claims.put(Claims.CORE + "version", Claims.VERSION);
    claims.put(Claims.CORE + "deployment_id", request.deployment());
    claims.put(Claims.LINKING + "content_items", List.of(item));
    String data = requireNonNull(request.picking()).data();
    if (data != null) {
      claims.put(Claims.LINKING + "data", data);
    }
    return key.sign(claims, now);
  }
}
