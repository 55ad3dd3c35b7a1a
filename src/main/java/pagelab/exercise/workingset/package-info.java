/** The {@code working-set} kind: W(t, Δ) at given times. */
@NullMarked
package pagelab.exercise.workingset;

import org.jspecify.annotations.NullMarked;
