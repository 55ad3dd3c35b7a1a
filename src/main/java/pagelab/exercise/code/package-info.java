/**
 * The {@code code} kind: a student's Java class is run in the sandbox, and its victims are replayed
 * against the oracle.
 *
 * <p>Hidden traces decide the mark and nothing else. All that a student is shown comes from public
 * traces of the same recipes, so feedback has no hidden trace to give away.
 */
@NullMarked
package pagelab.exercise.code;

import org.jspecify.annotations.NullMarked;
