package pagelab.sandbox;

import pagelab.api.OfflinePolicy;
import pagelab.api.ReplacementPolicy;
import pagelab.api.ResidentSetPolicy;

/** The interface that a program must implement. */
public enum Contract {
  /** An {@link OfflinePolicy} will do too, but is not shown the future. */
  ONLINE(ReplacementPolicy.class),
  /** The future is shown to a class that implements {@link OfflinePolicy}. */
  OFFLINE(ReplacementPolicy.class),
  RESIDENT_SET(ResidentSetPolicy.class);

  private final Class<?> required;

  Contract(Class<?> required) {
    this.required = required;
  }

  Class<?> required() {
    return required;
  }

  /** The interface to name in a starter class or a message. */
  public Class<?> offered() {
    return this == OFFLINE ? OfflinePolicy.class : required;
  }
}
