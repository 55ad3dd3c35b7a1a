package pagelab.answer;

import pagelab.text.Message;

/** An answer that cannot be read without guessing. The student is shown the reason. */
public final class UnreadableException extends RuntimeException {
  private final Message reason;

  public UnreadableException(Message reason) {
    super(reason.toString());
    this.reason = reason;
  }

  /** Names the file, the row and column, and the cause. */
  public Message reason() {
    return reason;
  }
}
