/** The {@code load-control} kind: whether several processes thrash, and which may run. */
@NullMarked
package pagelab.exercise.loadcontrol;

import org.jspecify.annotations.NullMarked;
