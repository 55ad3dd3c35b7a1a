package pagelab.lms.lti;

import pagelab.io.Names;
import pagelab.text.Message;

/** A login or launch that must not start a session. */
public final class LaunchRefusedException extends RuntimeException {
  private final LaunchFault fault;
  private final String detail;

  /** The detail is the claim or value at fault, for whoever mends the registration. */
  public LaunchRefusedException(LaunchFault fault, String detail) {
    super(Names.of(fault) + " " + detail);
    this.fault = fault;
    this.detail = detail;
  }

  /** The HTTP status that fits. */
  public int status() {
    return switch (fault) {
      case MALFORMED, UNKNOWN_PLATFORM -> 400;
      case KEYS_UNAVAILABLE -> 502;
      default -> 401;
    };
  }

  public Message explanation() {
    return Message.of("lti.fault." + Names.of(fault), detail);
  }
}
