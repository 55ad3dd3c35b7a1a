import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import pagelab.api.ReplacementPolicy;

/** Clears both bits at a tick. */
public class TickClearsM implements ReplacementPolicy {
  private final Map<Integer, Integer> classes = new HashMap<>();

  @Override
  public void loaded(int page, boolean write) {
    classes.put(page, write ? 0b11 : 0b10);
  }

  @Override
  public void hit(int page, boolean write) {
    classes.put(page, classes.get(page) | (write ? 0b11 : 0b10));
  }

  @Override
  public int victim(int incoming) {
    int page = Collections.min(classes.keySet(), Comparator.comparing(classes::get));
    classes.remove(page);
    return page;
  }

  @Override
  public void tick() {
    classes.replaceAll((page, bits) -> 0);
  }
}
