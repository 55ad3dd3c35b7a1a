package pagelab.exercise.table;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import pagelab.exercise.Entry;
import pagelab.io.Names;

/**
 * How right and wrong cells become a mark.
 *
 * @param weights those that differ from the usual; only their proportions matter
 */
public record Scheme(Mode mode, Map<Ask, Double> weights) {
  public static final Scheme USUAL = new Scheme(Mode.FOLLOW_THROUGH, Map.of());

  /** What an error costs. */
  public enum Mode {
    /** Itself alone. */
    FOLLOW_THROUGH,
    /** Its row and everything after it. */
    STRICT,
    ALL_OR_NOTHING
  }

  /** Reads {@code marking} and {@code weights}, from the exercise or else the set. */
  public static Scheme read(Entry entry) {
    Map<Ask, Double> weights = new EnumMap<>(Ask.class);
    entry
        .inherited("weights")
        .ifPresent(
            node -> {
              node.allow(Arrays.stream(Ask.values()).map(Names::of).toList());
              for (Ask part : Ask.values()) {
                node.find(Names.of(part))
                    .ifPresent(
                        weight ->
                            weights.put(
                                part,
                                weight.decimal(0, 1000) * (weight.text().endsWith("%") ? 100 : 1)));
              }
              if (weights.containsKey(Ask.RESULTS) != weights.containsKey(Ask.EVICTIONS)) {
                throw node.wrong(
                    "must give results and evictions together",
                    "Write both, as in {results: 50, evictions: 50}.");
              }
            });
    return new Scheme(
        entry.inherited("marking").map(mode -> mode.choice(Mode.class)).orElse(Mode.FOLLOW_THROUGH),
        weights);
  }

  double weight(Ask part) {
    return weights.getOrDefault(part, part.usualWeight());
  }

  /** The weighted mean of the parts' shares. A part with nothing in it to get right is left out. */
  double share(Table table, Tally tally) {
    double earned = 0;
    double possible = 0;
    for (Ask part : Ask.values()) {
      if (table.asks(part) && tally.cells(part) > 0) {
        earned += weight(part) * ((double) tally.right(part) / tally.cells(part));
        possible += weight(part);
      }
    }
    return possible > 0
        ? earned / possible
        : (double) tally.right(Ask.RESULTS) / tally.cells(Ask.RESULTS);
  }
}
