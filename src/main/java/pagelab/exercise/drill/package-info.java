/** Practice, in a browser or a terminal: a problem, and a coach who checks it a step at a time. */
@NullMarked
package pagelab.exercise.drill;

import org.jspecify.annotations.NullMarked;
