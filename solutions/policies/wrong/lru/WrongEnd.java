import java.util.ArrayList;
import java.util.List;
import pagelab.api.ReplacementPolicy;

/**
 * Takes the victim from the end where the latest use is.
 *
 * <p>Diagnosis: acts-like-mru
 */
public class WrongEnd implements ReplacementPolicy {
  private final List<Integer> pages = new ArrayList<>();

  @Override
  public void loaded(int page, boolean write) {
    pages.add(page);
  }

  @Override
  public void hit(int page, boolean write) {
    pages.remove(Integer.valueOf(page));
    pages.add(page);
  }

  @Override
  public int victim(int incoming) {
    return pages.remove(pages.size() - 1);
  }
}
