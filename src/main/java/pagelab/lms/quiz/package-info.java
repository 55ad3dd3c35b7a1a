/** Question banks for Moodle and Canvas, which mark each cell by itself. */
@NullMarked
package pagelab.lms.quiz;

import org.jspecify.annotations.NullMarked;
