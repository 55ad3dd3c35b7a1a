package pagelab.policy;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Counts accesses by page name, as LFU and MFU do. */
final class NaiveCounts extends NaiveMemory {
  private final Map<String, Long> counts = new HashMap<>();
  private final int sign;

  /** With a sign of 1 the lowest count goes, and with -1 the highest. */
  NaiveCounts(Problem problem, int sign) {
    super(problem);
    this.sign = sign;
  }

  @Override
  List<Page> candidates() {
    return lowest(evictable(), page -> sign * counts.get(page.name));
  }

  @Override
  void preloaded(Page page) {
    counts.put(page.name, problem.item("init.count", page.frame, 1));
  }

  @Override
  void hit(Page page) {
    counts.merge(page.name, problem.item("weights", step - 1, 1), Long::sum);
  }

  @Override
  void loaded(Page page) {
    if (page.loaded == now) {
      hit(page);
    } else {
      counts.merge(page.name, 1L, Long::sum);
    }
  }

  @Override
  void evicted(Page page) {
    String onEvict = problem.text("on-evict", "reset");
    if (onEvict.equals("reset")) {
      counts.remove(page.name);
    } else if (onEvict.equals("reset-all")) {
      counts.replaceAll((name, count) -> 0L);
    }
  }

  @Override
  void stepped() {
    long every = problem.number("halve-every", 0);
    if (every > 0 && step % every == 0) {
      counts.replaceAll((name, count) -> count / 2);
    }
  }

  @Override
  String note(Page page) {
    return String.valueOf(counts.get(page.name));
  }
}
