package pagelab.exercise;

import com.fasterxml.jackson.annotation.JsonValue;
import pagelab.io.Names;

/** How the marking of one answer ended. */
public enum Status {
  GRADED,
  MISSING,
  /** Not a zero: the staff must look at it. */
  UNREADABLE,
  COMPILE_ERROR,
  FORBIDDEN,
  TIMEOUT,
  OUT_OF_MEMORY,
  CRASHED;

  @JsonValue
  public String id() {
    return Names.of(this);
  }
}
