/** What the kinds with short answers share: their blanks, keys and marking. */
@NullMarked
package pagelab.exercise.fields;

import org.jspecify.annotations.NullMarked;
