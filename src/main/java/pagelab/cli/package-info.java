/** The commands, each a thin shell over the packages above it. */
@NullMarked
package pagelab.cli;

import org.jspecify.annotations.NullMarked;
