package pagelab.policy;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Shows the pages in order of use, as LRU and MRU do. */
abstract class NaiveRecency extends NaiveMemory {
  private final List<Page> byUse = new ArrayList<>();

  NaiveRecency(Problem problem) {
    super(problem);
  }

  @Override
  void preloaded(Page page) {
    byUse.add(page);
    byUse.sort(Comparator.comparingDouble(other -> other.used));
  }

  @Override
  void hit(Page page) {
    byUse.remove(page);
    byUse.add(page);
  }

  @Override
  void loaded(Page page) {
    byUse.add(page);
  }

  @Override
  void evicted(Page page) {
    byUse.remove(page);
  }

  @Override
  String inner() {
    return names(byUse);
  }
}
