import java.util.ArrayList;
import java.util.List;
import pagelab.api.ReplacementPolicy;

/** Looks at the use before the last too, which one frame does not have. */
public class OneFrameShort implements ReplacementPolicy {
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
    System.out.println("keeping " + pages.get(pages.size() - 2));
    return pages.remove(pages.size() - 1);
  }
}
