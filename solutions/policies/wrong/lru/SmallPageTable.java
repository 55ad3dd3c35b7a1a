import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Set;
import pagelab.api.ReplacementPolicy;

/** Assumes that page numbers stay below 65,536. */
public class SmallPageTable implements ReplacementPolicy {
  private final int[] used = new int[1 << 16];
  private final Set<Integer> resident = new HashSet<>();
  private int now;

  @Override
  public void loaded(int page, boolean write) {
    resident.add(page);
    hit(page, write);
  }

  @Override
  public void hit(int page, boolean write) {
    used[page] = now++;
  }

  @Override
  public int victim(int incoming) {
    int page = Collections.min(resident, Comparator.comparing(p -> used[p]));
    resident.remove(page);
    return page;
  }
}
