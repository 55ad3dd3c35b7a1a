package pagelab.policy;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** ARC by the four cases of its paper, which drops a remembered name before it replaces. */
final class NaiveArc extends NaiveMemory {
  /** Every list length up to 16 divides this, so the target is exact in these units. */
  private static final long WHOLE = 720_720;

  private final List<Page> t1 = new ArrayList<>();
  private final List<Page> t2 = new ArrayList<>();
  private final List<String> b1 = new ArrayList<>();
  private final List<String> b2 = new ArrayList<>();
  private long target;
  private boolean inB2;
  private boolean forgetsVictim;

  NaiveArc(Problem problem) {
    super(problem);
  }

  @Override
  void preloaded(Page page) {
    t1.add(page);
    t1.sort(Comparator.comparingDouble(other -> other.used));
  }

  @Override
  void hit(Page page) {
    t1.remove(page);
    t2.remove(page);
    t2.add(page);
  }

  @Override
  void missed(String name) {
    int c = problem.frames();
    inB2 = b2.contains(name);
    forgetsVictim = false;
    if (b1.contains(name)) {
      target = Math.min(c * WHOLE, target + Math.max(WHOLE, WHOLE * b2.size() / b1.size()));
    } else if (inB2) {
      target = Math.max(0, target - Math.max(WHOLE, WHOLE * b1.size() / b2.size()));
    } else if (t1.size() == c) {
      forgetsVictim = true;
    } else if (t1.size() + b1.size() == c) {
      b1.remove(0);
    } else if (pages.size() + b1.size() + b2.size() == 2 * c) {
      b2.remove(0);
    }
  }

  @Override
  List<Page> candidates() {
    long size = t1.size() * WHOLE;
    boolean fromT1 = size > target || (inB2 && size == target);
    return Stream.of(fromT1 ? t1 : t2, fromT1 ? t2 : t1)
        .flatMap(List::stream)
        .filter(evictable()::contains)
        .limit(1)
        .toList();
  }

  @Override
  void evicted(Page page) {
    if (t2.remove(page)) {
      b2.add(page.name);
    } else if (t1.remove(page) && !forgetsVictim) {
      b1.add(page.name);
    }
  }

  @Override
  void loaded(Page page) {
    (b1.remove(page.name) || b2.remove(page.name) ? t2 : t1).add(page);
  }

  @Override
  String inner() {
    return "T1[%s] T2[%s] B1[%s] B2[%s] p=%s"
        .formatted(
            names(t1),
            names(t2),
            String.join(" ", b1),
            String.join(" ", b2),
            BigDecimal.valueOf(target)
                .divide(BigDecimal.valueOf(WHOLE), 2, RoundingMode.HALF_UP)
                .stripTrailingZeros()
                .toPlainString());
  }
}
