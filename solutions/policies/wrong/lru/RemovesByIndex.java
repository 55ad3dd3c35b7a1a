import java.util.ArrayList;
import java.util.List;
import pagelab.api.ReplacementPolicy;

/** List.remove(int) takes a position, not a page. */
public class RemovesByIndex implements ReplacementPolicy {
  private final List<Integer> pages = new ArrayList<>();

  @Override
  public void loaded(int page, boolean write) {
    pages.add(page);
  }

  @Override
  public void hit(int page, boolean write) {
    pages.remove(page);
    pages.add(page);
  }

  @Override
  public int victim(int incoming) {
    return pages.remove(0);
  }
}
