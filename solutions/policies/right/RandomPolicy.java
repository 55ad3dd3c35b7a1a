import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import pagelab.api.ReplacementPolicy;

/** Any page goes, drawn from a list of those in memory. */
public class RandomPolicy implements ReplacementPolicy {
  private final List<Integer> pages = new ArrayList<>();
  private final Random random = new Random(0);

  @Override
  public void loaded(int page, boolean write) {
    pages.add(page);
  }

  @Override
  public void hit(int page, boolean write) {}

  @Override
  public int victim(int incoming) {
    return pages.remove(random.nextInt(pages.size()));
  }
}
