import pagelab.api.ReplacementPolicy;

/** The page loaded latest goes. A load follows each eviction, so one number is enough. */
public class LifoPolicy implements ReplacementPolicy {
  private int newest;

  @Override
  public void loaded(int page, boolean write) {
    newest = page;
  }

  @Override
  public void hit(int page, boolean write) {}

  @Override
  public int victim(int incoming) {
    return newest;
  }
}
