import pagelab.api.ReplacementPolicy;

/**
 * Counts loads as uses, but not hits.
 *
 * <p>Diagnosis: acts-like-lifo
 */
public class HitIgnored implements ReplacementPolicy {
  private int latest;

  @Override
  public void loaded(int page, boolean write) {
    latest = page;
  }

  @Override
  public void hit(int page, boolean write) {}

  @Override
  public int victim(int incoming) {
    return latest;
  }
}
