package pagelab.sandbox;

import org.jspecify.annotations.Nullable;

/**
 * How tightly a machine confines the code that it runs.
 *
 * @param user the account that compiles and runs the code, or null for our own. Needs root, and
 *     {@code setpriv} from util-linux
 * @param lowMemory whether to stop the compiler after each submission, so that it and a program
 *     never take memory at once
 */
public record SandboxOptions(Bubblewrap bubblewrap, @Nullable String user, boolean lowMemory) {
  public static final SandboxOptions DEFAULT =
      new SandboxOptions(Bubblewrap.IF_AVAILABLE, null, false);

  /** Whether the outermost layer is used. */
  public enum Bubblewrap {
    /** Where it does not work, warn once and go on with the other layers. */
    IF_AVAILABLE,
    REQUIRED,
    OFF
  }

  public SandboxOptions requiringBubblewrap() {
    return new SandboxOptions(Bubblewrap.REQUIRED, user, lowMemory);
  }
}
