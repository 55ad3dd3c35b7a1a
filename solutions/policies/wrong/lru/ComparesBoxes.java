import java.util.ArrayList;
import java.util.List;
import pagelab.api.ReplacementPolicy;

/** Compares Integer objects with ==, which works only up to 127. */
public class ComparesBoxes implements ReplacementPolicy {
  private final List<Integer> pages = new ArrayList<>();

  @Override
  public void loaded(int page, boolean write) {
    pages.add(page);
  }

  @Override
  public void hit(int page, boolean write) {
    Integer used = page;
    pages.removeIf(other -> other == used);
    pages.add(used);
  }

  @Override
  public int victim(int incoming) {
    return pages.remove(0);
  }
}
