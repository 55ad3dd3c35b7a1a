package pagelab.exercise;

import java.util.List;
import java.util.function.Function;

/**
 * A kind of exercise. Its name is also that of its message bundle, which holds a {@code title}.
 *
 * @param keys those that its entry may have beyond the ones that every exercise takes
 * @param reader checks the whole entry and reads any files, but leaves costly work to the first
 *     draw
 */
public record Kind(String name, List<String> keys, Function<Entry, Exercise<?>> reader) {}
