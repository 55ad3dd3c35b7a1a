package pagelab.lms.lti;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads the LTI claims of a token whose signature and addressing have been checked. */
final class LaunchClaims {
  private static final String MEMBERSHIP = "http://purl.imsglobal.org/vocab/lis/v2/membership";

  /** Whole URIs only: an instructor of the institution may be a student in this course. */
  private static final Set<String> STAFF_ROLES =
      Set.of(
          MEMBERSHIP + "#Instructor",
          MEMBERSHIP + "#Administrator",
          MEMBERSHIP + "/Instructor#TeachingAssistant");

  private final JsonNode claims;

  LaunchClaims(JsonNode claims) {
    this.claims = claims;
  }

  Launch read(Platform platform, String target) {
    require(core("version").asText().equals(Claims.VERSION), LaunchFault.MALFORMED, "version");
    String deployment = core("deployment_id").asText("");
    require(platform.deployments().contains(deployment), LaunchFault.DEPLOYMENT, deployment);
    Launch.Picking picking = null;
    switch (core("message_type").asText()) {
      case "LtiResourceLinkRequest" -> {
        require(
            text(core("resource_link").path("id")) != null, LaunchFault.MALFORMED, "resource_link");
        require(core("roles").isArray(), LaunchFault.MALFORMED, "roles");
        require(core("target_link_uri").asText().equals(target), LaunchFault.TARGET, target);
      }
      case "LtiDeepLinkingRequest" -> picking = picking();
      default -> throw new LaunchRefusedException(LaunchFault.MALFORMED, "message_type");
    }
    String subject = claims.path("sub").asText("");
    require(!subject.isEmpty(), LaunchFault.ANONYMOUS, "sub");
    require(subject.length() <= 255, LaunchFault.MALFORMED, "sub");
    String context = core("context").path("id").asText("");
    require(!context.isEmpty(), LaunchFault.NO_COURSE, "context");
    return new Launch(
        platform.issuer(),
        platform.clientId(),
        deployment,
        context,
        core("context").path("title").asText(""),
        subject,
        name(),
        text(claims.path("email")),
        text(core("lis").path("person_sourcedid")),
        core("launch_presentation").path("locale").asText(claims.path("locale").asText("")),
        strings(core("roles")).stream().anyMatch(STAFF_ROLES::contains),
        text(core("custom").path(Claims.SET)),
        lineItem(),
        picking);
  }

  private @Nullable String name() {
    String parts =
        claims.path("given_name").asText("") + " " + claims.path("family_name").asText("");
    String name = requireNonNullElse(text(claims.path("name")), parts).strip();
    return name.isEmpty() ? null : name;
  }

  private Launch.Picking picking() {
    JsonNode settings = claims.path(Claims.LINKING + "deep_linking_settings");
    String returnUrl = settings.path("deep_link_return_url").asText();
    require(Urls.secure(returnUrl).isPresent(), LaunchFault.MALFORMED, "deep_link_return_url");
    require(
        strings(settings.path("accept_types")).contains("ltiResourceLink"),
        LaunchFault.MALFORMED,
        "accept_types");
    return new Launch.Picking(returnUrl, settings.path("data").textValue());
  }

  private @Nullable String lineItem() {
    JsonNode grades = claims.path(Claims.GRADES);
    return strings(grades.path("scope")).contains(Claims.SCORE_SCOPE)
        ? text(grades.path("lineitem"))
        : null;
  }

  private JsonNode core(String name) {
    return claims.path(Claims.CORE + name);
  }

  private static @Nullable String text(JsonNode node) {
    return node.asText("").isBlank() ? null : node.asText();
  }

  private static List<String> strings(JsonNode array) {
    return array.valueStream().map(JsonNode::asText).toList();
  }

  static void require(boolean holds, LaunchFault fault, String detail) {
    if (!holds) {
      throw new LaunchRefusedException(fault, detail);
    }
  }
}
