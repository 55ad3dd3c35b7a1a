import pagelab.api.ReplacementPolicy;

/**
 * Takes "first in" for the first frame.
 *
 * <p>Diagnosis: always-frame-0
 */
public class AlwaysFrameZero implements ReplacementPolicy {
  private int[] pages;
  private int loads;

  @Override
  public void start(int frames) {
    pages = new int[frames];
  }

  @Override
  public void loaded(int page, boolean write) {
    pages[loads < pages.length ? loads++ : 0] = page;
  }

  @Override
  public void hit(int page, boolean write) {}

  @Override
  public int victim(int incoming) {
    return pages[0];
  }
}
