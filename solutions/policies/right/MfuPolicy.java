import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import pagelab.api.ReplacementPolicy;

/** The page with the highest access count goes. Equals go in order of loading, or of use. */
public class MfuPolicy implements ReplacementPolicy {
  private static final String ON_EVICT = "reset";
  private static final int HALVE_EVERY = 0;
  private static final String TIE = "fifo";

  private final Set<Integer> resident = new LinkedHashSet<>();
  private final Map<Integer, Integer> counts = new HashMap<>();
  private int now;

  @Override
  public void loaded(int page, boolean write) {
    resident.add(page);
    hit(page, write);
  }

  @Override
  public void hit(int page, boolean write) {
    if (TIE.equals("lru")) {
      resident.remove(page);
      resident.add(page);
    }
    counts.merge(page, 1, Integer::sum);
    now++;
    if (HALVE_EVERY > 0 && now % HALVE_EVERY == 0) {
      counts.replaceAll((any, count) -> count / 2);
    }
  }

  @Override
  public int victim(int incoming) {
    int page = Collections.max(resident, Comparator.comparing(counts::get));
    resident.remove(page);
    if (!ON_EVICT.equals("keep")) {
      counts.remove(page);
    }
    if (ON_EVICT.equals("reset-all")) {
      counts.replaceAll((any, count) -> 0);
    }
    return page;
  }
}
