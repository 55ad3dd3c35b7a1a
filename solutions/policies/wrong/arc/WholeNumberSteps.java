import java.util.LinkedHashSet;
import java.util.Set;
import pagelab.api.ReplacementPolicy;

/** Divides the sizes of B1 and B2 as whole numbers. */
public class WholeNumberSteps implements ReplacementPolicy {
  private final Set<Integer> t1 = new LinkedHashSet<>();
  private final Set<Integer> t2 = new LinkedHashSet<>();
  private final Set<Integer> b1 = new LinkedHashSet<>();
  private final Set<Integer> b2 = new LinkedHashSet<>();
  private int size;
  private double target;

  @Override
  public void start(int frames) {
    size = frames;
  }

  @Override
  public void loaded(int page, boolean write) {
    (b1.remove(page) || b2.remove(page) ? t2 : t1).add(page);
    if (t1.size() + b1.size() > size) {
      removeFirst(b1);
    }
    if (t1.size() + t2.size() + b1.size() + b2.size() > 2 * size) {
      removeFirst(b2);
    }
  }

  @Override
  public void hit(int page, boolean write) {
    t1.remove(page);
    t2.remove(page);
    t2.add(page);
  }

  @Override
  public int victim(int incoming) {
    if (b1.contains(incoming)) {
      target = Math.min(size, target + Math.max(1, b2.size() / b1.size()));
    } else if (b2.contains(incoming)) {
      target = Math.max(0, target - Math.max(1, b1.size() / b2.size()));
    }
    boolean overTarget = t1.size() > target || (t1.size() == target && b2.contains(incoming));
    boolean fromT1 = t2.isEmpty() || (overTarget && !t1.isEmpty());
    int page = removeFirst(fromT1 ? t1 : t2);
    (fromT1 ? b1 : b2).add(page);
    return page;
  }

  private static int removeFirst(Set<Integer> list) {
    int first = list.iterator().next();
    list.remove(first);
    return first;
  }
}
