/** A class: its roster, its frozen problems, and its marks. */
@NullMarked
package pagelab.course;

import org.jspecify.annotations.NullMarked;
