import pagelab.api.ReplacementPolicy;

/**
 * Lets a hit make a page the newest.
 *
 * <p>Diagnosis: acts-like-mru
 */
public class HitCounts implements ReplacementPolicy {
  private int newest;

  @Override
  public void loaded(int page, boolean write) {
    newest = page;
  }

  @Override
  public void hit(int page, boolean write) {
    newest = page;
  }

  @Override
  public int victim(int incoming) {
    return newest;
  }
}
