import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import pagelab.api.ReplacementPolicy;

/** Probes pages at random, lowering each counter that it meets, until it finds one at 0. */
public class RandomClockPolicy implements ReplacementPolicy {
  private static final int REF_ON_LOAD = 1;
  private static final int COUNTER_MAX = 1;

  private final List<Integer> pages = new ArrayList<>();
  private final Map<Integer, Integer> counters = new HashMap<>();
  private final Random random = new Random(0);

  @Override
  public void loaded(int page, boolean write) {
    pages.add(page);
    counters.put(page, REF_ON_LOAD);
  }

  @Override
  public void hit(int page, boolean write) {
    counters.put(page, Math.min(COUNTER_MAX, counters.get(page) + 1));
  }

  @Override
  public int victim(int incoming) {
    while (true) {
      int probe = random.nextInt(pages.size());
      if (counters.merge(pages.get(probe), -1, Integer::sum) < 0) {
        return pages.remove(probe);
      }
    }
  }
}
