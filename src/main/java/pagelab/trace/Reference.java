package pagelab.trace;

/**
 * A reference packed into an int, so that long traces are plain arrays: a page id and a write bit.
 */
public final class Reference {
  private Reference() {}

  public static int of(int page, boolean write) {
    return page << 1 | (write ? 1 : 0);
  }

  public static int page(int reference) {
    return reference >>> 1;
  }

  public static boolean isWrite(int reference) {
    return (reference & 1) != 0;
  }
}
