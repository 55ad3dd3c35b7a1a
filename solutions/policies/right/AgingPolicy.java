import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import pagelab.api.ReplacementPolicy;

/**
 * Each tick shifts a page's counter right and puts R in the top bit, and the lowest counter goes.
 * Among equals, the one loaded earliest goes.
 */
public class AgingPolicy implements ReplacementPolicy {
  private static final int REF_ON_LOAD = 1;
  private static final int BITS = 8;
  private static final boolean USE_PENDING_R = false;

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
    int page = Collections.min(counters.keySet(), Comparator.comparing(this::rank));
    counters.remove(page);
    referenced.remove(page);
    return page;
  }

  @Override
  public void tick() {
    counters.replaceAll((page, counter) -> referenced.get(page) << (BITS - 1) | counter >> 1);
    referenced.replaceAll((page, bit) -> 0L);
  }

  private long rank(int page) {
    return (USE_PENDING_R ? referenced.get(page) << BITS : 0) | counters.get(page);
  }
}
