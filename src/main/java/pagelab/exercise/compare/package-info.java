/** The {@code compare} kind: fault totals for several policies or sizes on one trace. */
@NullMarked
package pagelab.exercise.compare;

import org.jspecify.annotations.NullMarked;
