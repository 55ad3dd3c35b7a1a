/** The {@code worst-case} kind: write the trace on which a policy faults most. */
@NullMarked
package pagelab.exercise.worstcase;

import org.jspecify.annotations.NullMarked;
