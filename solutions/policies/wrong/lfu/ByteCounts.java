import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import pagelab.api.ReplacementPolicy;

/** Keeps each count in a byte, which turns negative after 127. */
public class ByteCounts implements ReplacementPolicy {
  private final Map<Integer, Byte> counts = new LinkedHashMap<>();

  @Override
  public void loaded(int page, boolean write) {
    counts.put(page, (byte) 1);
  }

  @Override
  public void hit(int page, boolean write) {
    counts.put(page, (byte) (counts.get(page) + 1));
  }

  @Override
  public int victim(int incoming) {
    int page = Collections.min(counts.keySet(), Comparator.comparing(counts::get));
    counts.remove(page);
    return page;
  }
}
