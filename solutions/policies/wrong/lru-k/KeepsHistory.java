import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import pagelab.api.ReplacementPolicy;

/**
 * Remembers an evicted page's accesses.
 *
 * <p>Diagnosis: other-keep-history
 */
public class KeepsHistory implements ReplacementPolicy {
  private final Set<Integer> resident = new HashSet<>();
  private final Map<Integer, Integer> last = new HashMap<>();
  private final Map<Integer, Integer> before = new HashMap<>();
  private int now;

  @Override
  public void loaded(int page, boolean write) {
    resident.add(page);
    hit(page, write);
  }

  @Override
  public void hit(int page, boolean write) {
    before.put(page, last.getOrDefault(page, 0));
    last.put(page, ++now);
  }

  @Override
  public int victim(int incoming) {
    int page = Collections.min(resident, Comparator.comparing(before::get));
    resident.remove(page);
    return page;
  }
}
