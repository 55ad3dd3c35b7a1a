/** The set file, and what every kind of exercise must do. Each kind has a subpackage. */
@NullMarked
package pagelab.exercise;

import org.jspecify.annotations.NullMarked;
