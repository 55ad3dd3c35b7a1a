import pagelab.api.ReplacementPolicy;

/**
 * Returns the victim's frame in place of its page.
 *
 * <p>Diagnosis: victim-not-in-memory
 */
public class ReturnsFrame implements ReplacementPolicy {
  private int size;
  private int loads;

  @Override
  public void start(int frames) {
    size = frames;
  }

  @Override
  public void loaded(int page, boolean write) {
    loads++;
  }

  @Override
  public void hit(int page, boolean write) {}

  @Override
  public int victim(int incoming) {
    return loads % size;
  }
}
