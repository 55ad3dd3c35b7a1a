package pagelab.policy;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

final class LruKTest extends PolicyContract {
  LruKTest() {
    super("lru-k", "k 1 2 3", "keep-history false true");
  }

  @Override
  NaiveMemory naive(Problem problem) {
    return new NaiveMemory(problem) {
      private final Map<String, List<Double>> latestFirst = new HashMap<>();
      private final int depth = (int) problem.number("k", 2);

      @Override
      List<Page> candidates() {
        return lowest(
            evictable(),
            page ->
                accesses(page).size() < depth
                    ? Double.NEGATIVE_INFINITY
                    : accesses(page).get(depth - 1));
      }

      private List<Double> accesses(Page page) {
        return latestFirst.computeIfAbsent(page.name, name -> new ArrayList<>());
      }

      @Override
      void preloaded(Page page) {
        hit(page);
      }

      @Override
      void loaded(Page page) {
        hit(page);
      }

      @Override
      void hit(Page page) {
        accesses(page).add(0, page.used);
      }

      @Override
      void evicted(Page page) {
        if (problem.text("keep-history", "false").equals("false")) {
          accesses(page).clear();
        }
      }

      @Override
      String note(Page page) {
        return accesses(page).stream()
            .limit(depth)
            .map(time -> String.valueOf((long) Math.floor(time)))
            .collect(Collectors.joining(","));
      }
    };
  }
}
