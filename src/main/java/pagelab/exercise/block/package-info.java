/** What sheets, keys and feedback say, before it has a language or a file format. */
@NullMarked
package pagelab.exercise.block;

import org.jspecify.annotations.NullMarked;
