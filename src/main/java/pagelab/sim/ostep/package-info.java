/** The problems and the output of OSTEP's {@code paging-policy.py}, worked by our own oracle. */
@NullMarked
package pagelab.sim.ostep;

import org.jspecify.annotations.NullMarked;
