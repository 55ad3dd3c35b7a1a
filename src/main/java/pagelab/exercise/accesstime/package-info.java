/** The {@code access-time} kind: from a fault rate to the average time, and back. */
@NullMarked
package pagelab.exercise.accesstime;

import org.jspecify.annotations.NullMarked;
