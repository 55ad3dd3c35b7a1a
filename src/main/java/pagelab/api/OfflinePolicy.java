package pagelab.api;

/** A policy that may look ahead, such as OPT. */
public interface OfflinePolicy extends ReplacementPolicy {
  /** Gives the whole trace before its first reference, in exercises that allow looking ahead. */
  void future(int[] trace);
}
