/** The {@code belady} kind: traces that fault more with one more frame. */
@NullMarked
package pagelab.exercise.belady;

import org.jspecify.annotations.NullMarked;
