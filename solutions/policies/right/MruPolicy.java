import pagelab.api.ReplacementPolicy;

/** The page used last goes. A load follows each eviction, so one number is enough. */
public class MruPolicy implements ReplacementPolicy {
  private int latest;

  @Override
  public void loaded(int page, boolean write) {
    latest = page;
  }

  @Override
  public void hit(int page, boolean write) {
    latest = page;
  }

  @Override
  public int victim(int incoming) {
    return latest;
  }
}
