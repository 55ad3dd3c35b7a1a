package pagelab.exercise.code;

import java.util.List;
import java.util.stream.Stream;

/**
 * Every trace that an exercise's programs meet.
 *
 * @param screening public traces that each program runs first, and that diagnoses rest on
 */
record Suite(Task task, List<Group> groups, List<Case> screening, List<Case> shortTraces) {
  static Suite of(Task task, List<Group> groups) {
    return new Suite(
        task,
        groups,
        new Recipes(task, Group.PUBLIC.get(0).child("screening").dice()).basics(),
        ShortTraces.of(task));
  }

  /** The same, with one more public trace ahead of the others. */
  Suite screeningFirst(Case given) {
    return new Suite(
        task,
        groups,
        Stream.concat(Stream.of(Recipes.ticked(task, given)), screening.stream()).toList(),
        shortTraces);
  }
}
