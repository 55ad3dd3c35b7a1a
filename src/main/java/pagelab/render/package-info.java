/** Sheets, keys, feedback, reports and charts, from templates. */
@NullMarked
package pagelab.render;

import org.jspecify.annotations.NullMarked;
