import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import pagelab.api.ReplacementPolicy;

/**
 * The page whose K-th latest access is oldest goes, and pages with fewer accesses go first, in
 * order of loading or of use.
 */
public class LruKPolicy implements ReplacementPolicy {
  private static final int K = 2;
  private static final boolean KEEP_HISTORY = false;
  private static final String TIE = "fifo";

  private final Set<Integer> resident = new LinkedHashSet<>();
  private final Map<Integer, Deque<Integer>> history = new HashMap<>();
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
    Deque<Integer> times = history.computeIfAbsent(page, first -> new ArrayDeque<>());
    times.addLast(++now);
    if (times.size() > K) {
      times.removeFirst();
    }
  }

  @Override
  public int victim(int incoming) {
    int page = Collections.min(resident, Comparator.comparing(this::kthLatest));
    resident.remove(page);
    if (!KEEP_HISTORY) {
      history.remove(page);
    }
    return page;
  }

  private int kthLatest(int page) {
    return history.get(page).size() < K ? 0 : history.get(page).getFirst();
  }
}
