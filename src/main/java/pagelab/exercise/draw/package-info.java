/**
 * Draws traces that differ, are equally hard, and each expose the policy's known mistakes.
 *
 * <p>Every constant and every use of the dice here decides which problem a student gets, so a
 * change needs a new set format.
 */
@NullMarked
package pagelab.exercise.draw;

import org.jspecify.annotations.NullMarked;
