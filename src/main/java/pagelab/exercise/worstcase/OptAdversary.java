package pagelab.exercise.worstcase;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Searches all traces for the one on which OPT faults most, merging those that lead to the same
 * state.
 *
 * <p>OPT's state is its work function, which Koutsoupias and Papadimitriou describe by layers of
 * pages: one for each frame, and layer 0 for the pages that no optimal memory holds. Only a
 * reference to layer 0 is a fault. Up to renaming, the layers' sizes are the whole state, and those
 * are few.
 */
record OptAdversary(int frames, int pages, Runnable spend) {
  private record Path(List<List<Integer>> layers, int faults, int page, @Nullable Path before) {}

  /**
   * For more pages than frames, and a length past the number of frames. Filling memory first loses
   * nothing.
   */
  int[] worst(int length) {
    List<List<Integer>> start =
        new ArrayList<>(List.of(IntStream.range(frames, pages).boxed().toList()));
    IntStream.range(0, frames).forEach(page -> start.add(List.of(page)));
    Collection<Path> paths = List.of(new Path(start, 0, 0, null));
    for (int step = frames; step < length; step++) {
      Map<List<Integer>, Path> next = new LinkedHashMap<>();
      for (Path path : paths) {
        for (int layer = 0; layer <= frames; layer++) {
          if (!path.layers().get(layer).isEmpty()) {
            Path longer = after(path, layer);
            next.merge(
                longer.layers().stream().map(List::size).toList(),
                longer,
                (a, b) -> b.faults() > a.faults() ? b : a);
          }
        }
      }
      paths = next.values();
    }
    int[] trace = IntStream.range(0, length).toArray();
    Path path = Collections.max(paths, Comparator.comparingInt(Path::faults));
    for (int step = length - 1; step >= frames; step--) {
      trace[step] = path.page();
      path = requireNonNull(path.before());
    }
    return trace;
  }

  private Path after(Path path, int layer) {
    spend.run();
    List<List<Integer>> layers = new ArrayList<>(path.layers());
    List<Integer> from = layers.get(layer);
    layers.set(layer, from.subList(1, from.size()));
    int merged = layer == 0 ? frames : layer;
    layers.set(
        merged - 1,
        Stream.concat(layers.get(merged - 1).stream(), layers.get(merged).stream()).toList());
    layers.remove(merged);
    layers.add(List.of(from.get(0)));
    return new Path(layers, path.faults() + (layer == 0 ? 1 : 0), from.get(0), path);
  }
}
