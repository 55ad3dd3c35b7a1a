import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import pagelab.api.ReplacementPolicy;

/**
 * Each tick adds a page's R to its counter, and the lowest counter goes. Among equals, the one
 * loaded earliest goes.
 */
public class NfuPolicy implements ReplacementPolicy {
  private static final int REF_ON_LOAD = 1;

  private final Map<Integer, Long> counters = new LinkedHashMap<>();
  private final Map<Integer, Long> referenced = new HashMap<>();

  @Override
  public void loaded(int page, boolean write) {
    counters.put(page, 0L);
    referenced.put(page, (long) REF_ON_LOAD);
  }

  @Override
  public void hit(int page, boolean write) {
    referenced.put(page, 1L);
  }

  @Override
  public int victim(int incoming) {
    int page = Collections.min(counters.keySet(), Comparator.comparing(counters::get));
    counters.remove(page);
    referenced.remove(page);
    return page;
  }

  @Override
  public void tick() {
    counters.replaceAll((page, counter) -> counter + referenced.get(page));
    referenced.replaceAll((page, bit) -> 0L);
  }
}
