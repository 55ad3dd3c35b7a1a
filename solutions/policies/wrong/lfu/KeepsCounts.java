import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import pagelab.api.ReplacementPolicy;

/**
 * Remembers an evicted page's count.
 *
 * <p>Diagnosis: counts-kept
 */
public class KeepsCounts implements ReplacementPolicy {
  private final Map<Integer, Integer> counts = new HashMap<>();
  private final Set<Integer> resident = new HashSet<>();

  @Override
  public void loaded(int page, boolean write) {
    resident.add(page);
    hit(page, write);
  }

  @Override
  public void hit(int page, boolean write) {
    counts.merge(page, 1, Integer::sum);
  }

  @Override
  public int victim(int incoming) {
    int page = Collections.min(resident, Comparator.comparing(counts::get));
    resident.remove(page);
    return page;
  }
}
