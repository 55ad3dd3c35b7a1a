package pagelab.lms.lti;

import java.net.URI;

/** The addresses of an LMS whose layout is known. */
public record Endpoints(String issuer, String authUrl, String tokenUrl, String jwksUrl) {
  /** Production only: the beta and test sites have their own. */
  public static final Endpoints CANVAS =
      new Endpoints(
          "https://canvas.instructure.com",
          "https://sso.canvaslms.com/api/lti/authorize_redirect",
          "https://sso.canvaslms.com/login/oauth2/token",
          "https://sso.canvaslms.com/api/lti/security/jwks");

  public static Endpoints moodle(URI site) {
    String root = site.toString().replaceFirst("/+$", "");
    return new Endpoints(
        root, root + "/mod/lti/auth.php", root + "/mod/lti/token.php", root + "/mod/lti/certs.php");
  }
}
