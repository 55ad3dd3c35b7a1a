import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import pagelab.api.ReplacementPolicy;

/** Swaps a page that is hit with the last one, which upsets the order of the others. */
public class SwapsToBack implements ReplacementPolicy {
  private final List<Integer> pages = new ArrayList<>();

  @Override
  public void loaded(int page, boolean write) {
    pages.add(page);
  }

  @Override
  public void hit(int page, boolean write) {
    Collections.swap(pages, pages.indexOf(page), pages.size() - 1);
  }

  @Override
  public int victim(int incoming) {
    return pages.remove(0);
  }
}
