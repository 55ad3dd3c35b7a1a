package pagelab.lms.lti;

/** Why a launch was refused. Each has a sentence in the {@code lti} bundle. */
public enum LaunchFault {
  UNKNOWN_PLATFORM,
  PLATFORM_ERROR,
  STATE,
  MALFORMED,
  KEYS_UNAVAILABLE,
  SIGNATURE,
  ISSUER,
  AUDIENCE,
  EXPIRED,
  NONCE,
  DEPLOYMENT,
  TARGET,
  ANONYMOUS,
  NO_COURSE
}
