/** Plots drawn as SVG, as a web page, and in a terminal's characters. */
@NullMarked
package pagelab.render.chart;

import org.jspecify.annotations.NullMarked;
