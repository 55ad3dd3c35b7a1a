/**
 * The rules of graded work: publishing, attempts, marking, which score counts, and who sees what.
 */
@NullMarked
package pagelab.web.work;

import org.jspecify.annotations.NullMarked;
