/** Measurements over many sizes of memory, or over time, and the plots that show them. */
@NullMarked
package pagelab.sim.curve;

import org.jspecify.annotations.NullMarked;
