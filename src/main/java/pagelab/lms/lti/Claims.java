package pagelab.lms.lti;

/** Names from the LTI Core, Deep Linking, and Assignment and Grade Services specifications. */
final class Claims {
  static final String CORE = "https://purl.imsglobal.org/spec/lti/claim/";
  static final String LINKING = "https://purl.imsglobal.org/spec/lti-dl/claim/";
  static final String GRADES = "https://purl.imsglobal.org/spec/lti-ags/claim/endpoint";
  static final String SCORE_SCOPE = "https://purl.imsglobal.org/spec/lti-ags/scope/score";
  static final String VERSION = "1.3.0";

  /** Our custom parameter, which names the set that a link opens. */
  static final String SET = "pagelab_set";

  private Claims() {}
}
