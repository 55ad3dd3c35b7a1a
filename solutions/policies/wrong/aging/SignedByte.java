import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import pagelab.api.ReplacementPolicy;

/** Casts the counter to a byte, whose top bit is its sign. */
public class SignedByte implements ReplacementPolicy {
  private final Map<Integer, Integer> counters = new HashMap<>();
  private final Set<Integer> referenced = new HashSet<>();

  @Override
  public void loaded(int page, boolean write) {
    counters.put(page, 0);
    referenced.add(page);
  }

  @Override
  public void hit(int page, boolean write) {
    referenced.add(page);
  }

  @Override
  public int victim(int incoming) {
    int page = Collections.min(counters.keySet(), Comparator.comparing(counters::get));
    counters.remove(page);
    return page;
  }

  @Override
  public void tick() {
    counters.replaceAll(
        (page, old) -> (int) (byte) (old >> 1 | (referenced.contains(page) ? 0x80 : 0)));
    referenced.clear();
  }
}
