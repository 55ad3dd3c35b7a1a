package pagelab.policy;

import java.util.function.DoubleSupplier;
import pagelab.text.Message;
import pagelab.trace.Pages;
import pagelab.trace.Trace;

/** The memory as a policy sees it. The memory owns the pages, the bits and the times. */
public interface Frames {
  /** No frame, or no page. */
  int NONE = -1;

  /** How many frames there are; with no fixed number, how many have been used so far. */
  int count();

  /** The id of the page in a frame, or {@link #NONE}. */
  int page(int frame);

  String name(int frame);

  Pages pages();

  /** Whether the frame's page may not go now: it is locked, or this very fault loaded it. */
  boolean pinned(int frame);

  /** The R bit, which counts past 1 where {@code counter-max} allows. */
  int referenced(int frame);

  void setReferenced(int frame, int value);

  boolean dirty(int frame);

  /** Writes a dirty page back and clears its M bit, leaving it in memory. */
  void clean(int frame);

  /** When the page was loaded, as a {@link Stamp}. */
  long loadedAt(int frame);

  /** When the page was last used, as a {@link Stamp}. */
  long usedAt(int frame);

  /** The number of the current reference, from 1; 0 before the first. */
  long step();

  /** The time of the current reference: its step, unless the run starts from a timed snapshot. */
  long now();

  /** Words a time for the student: "step 3", or "time 126" after a snapshot. */
  Message when(long time);

  /** The whole trace, for policies that look ahead. */
  Trace trace();

  /** A seeded stream of numbers from 0 up to 1. */
  DoubleSupplier random();
}
