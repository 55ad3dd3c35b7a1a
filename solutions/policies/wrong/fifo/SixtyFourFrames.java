import pagelab.api.ReplacementPolicy;

/** Assumes that there are never more than 64 frames. */
public class SixtyFourFrames implements ReplacementPolicy {
  private final int[] pages = new int[64];
  private int size;
  private int loads;

  @Override
  public void start(int frames) {
    size = frames;
  }

  @Override
  public void loaded(int page, boolean write) {
    pages[loads++ % size] = page;
  }

  @Override
  public void hit(int page, boolean write) {}

  @Override
  public int victim(int incoming) {
    return pages[loads % size];
  }
}
