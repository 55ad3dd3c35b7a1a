/** The pages of graded work, for students and for staff. */
@NullMarked
package pagelab.web.pages;

import org.jspecify.annotations.NullMarked;
