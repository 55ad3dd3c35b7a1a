/** The {@code addresses} kind: from virtual addresses to pages, then to faults. */
@NullMarked
package pagelab.exercise.addresses;

import org.jspecify.annotations.NullMarked;
