import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import pagelab.api.ReplacementPolicy;

/**
 * Makes M the higher bit of the class.
 *
 * <p>Diagnosis: ranks-10-below-01
 */
public class MBeforeR implements ReplacementPolicy {
  private final Map<Integer, Integer> classes = new HashMap<>();

  @Override
  public void loaded(int page, boolean write) {
    classes.put(page, write ? 0b11 : 0b01);
  }

  @Override
  public void hit(int page, boolean write) {
    classes.put(page, classes.get(page) | (write ? 0b11 : 0b01));
  }

  @Override
  public int victim(int incoming) {
    int page = Collections.min(classes.keySet(), Comparator.comparing(classes::get));
    classes.remove(page);
    return page;
  }

  @Override
  public void tick() {
    classes.replaceAll((page, bits) -> bits & 0b10);
  }
}
