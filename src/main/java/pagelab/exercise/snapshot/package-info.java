/** The {@code snapshot} kind: which page each policy evicts from one table of times and bits. */
@NullMarked
package pagelab.exercise.snapshot;

import org.jspecify.annotations.NullMarked;
