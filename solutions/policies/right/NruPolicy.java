import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import pagelab.api.ReplacementPolicy;

/** A page from the lowest class of (R, M) goes. Among equals, the one loaded earliest goes. */
public class NruPolicy implements ReplacementPolicy {
  private static final int REF_ON_LOAD = 1;
  private static final boolean CLEAR_ON_REPLACE = false;

  private static final int R = 2;
  private static final int M = 1;

  private final Map<Integer, Integer> classes = new LinkedHashMap<>();

  @Override
  public void loaded(int page, boolean write) {
    classes.put(page, REF_ON_LOAD * R | (write ? M : 0));
  }

  @Override
  public void hit(int page, boolean write) {
    classes.put(page, classes.get(page) | R | (write ? M : 0));
  }

  @Override
  public int victim(int incoming) {
    int page = Collections.min(classes.keySet(), Comparator.comparing(classes::get));
    classes.remove(page);
    if (CLEAR_ON_REPLACE) {
      tick();
    }
    return page;
  }

  @Override
  public void tick() {
    classes.replaceAll((page, bits) -> bits & M);
  }
}
