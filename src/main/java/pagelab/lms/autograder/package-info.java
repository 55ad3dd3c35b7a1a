/**
 * Bundles that carry pagelab's own marker into Gradescope and PrairieLearn, and what runs there.
 */
@NullMarked
package pagelab.lms.autograder;

import org.jspecify.annotations.NullMarked;
