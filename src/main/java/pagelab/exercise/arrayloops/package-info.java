/** The {@code array-loops} kind: the faults of two walks over a matrix. */
@NullMarked
package pagelab.exercise.arrayloops;

import org.jspecify.annotations.NullMarked;
