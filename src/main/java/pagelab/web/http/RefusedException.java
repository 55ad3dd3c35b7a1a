package pagelab.web.http;

import pagelab.text.Message;

/** Ends a request with a status and a page that says why, in the reader's language. */
public final class RefusedException extends RuntimeException {
  private final int status;
  private final Message reason;

  public RefusedException(int status, Message reason) {
    super(reason.key(), null, false, false);
    this.status = status;
    this.reason = reason;
  }

  public RefusedException(int status, String key, Object... args) {
    this(status, Message.of(key, args));
  }

  public static RefusedException notFound() {
    return new RefusedException(404, "web.refused.not-found");
  }

  public int status() {
    return status;
  }

  public Message reason() {
    return reason;
  }
}
