/** The {@code table} kind: work a trace by hand, giving each result and each victim. */
@NullMarked
package pagelab.exercise.table;

import org.jspecify.annotations.NullMarked;
