import java.util.ArrayList;
import java.util.List;
import pagelab.api.ReplacementPolicy;

/** Refreshes a page on reads only. */
public class IgnoresWrites implements ReplacementPolicy {
  private final List<Integer> pages = new ArrayList<>();

  @Override
  public void loaded(int page, boolean write) {
    pages.add(page);
  }

  @Override
  public void hit(int page, boolean write) {
    if (!write) {
      pages.remove(Integer.valueOf(page));
      pages.add(page);
    }
  }

  @Override
  public int victim(int incoming) {
    return pages.remove(0);
  }
}
