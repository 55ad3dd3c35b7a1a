/** Ready experiments: the figures of OSTEP's chapter 22, a scan, and thrashing. */
@NullMarked
package pagelab.sim.experiment;

import org.jspecify.annotations.NullMarked;
