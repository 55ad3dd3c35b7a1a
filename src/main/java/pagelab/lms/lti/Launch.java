package pagelab.lms.lti;

import org.jspecify.annotations.Nullable;

/**
 * What a verified launch says.
 *
 * @param subject the platform's id for the person, unique within the issuer
 * @param number the school's student number
 * @param staff whether the person teaches this very course
 * @param setId the custom parameter that deep linking left on the link
 * @param lineItem the link's gradebook column, when we may post scores to it
 * @param picking present when the platform asks which set a new link should open
 */
public record Launch(
    String issuer,
    String clientId,
    String deployment,
    String contextId,
    String contextTitle,
    String subject,
    @Nullable String name,
    @Nullable String email,
    @Nullable String number,
    String locale,
    boolean staff,
    @Nullable String setId,
    @Nullable String lineItem,
    @Nullable Picking picking) {

  /** The settings of a deep linking request; {@code data} is opaque and goes back unchanged. */
  public record Picking(String returnUrl, @Nullable String data) {}
}
