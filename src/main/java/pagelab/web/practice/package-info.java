/** Practice in the browser. It needs no login and stores nothing: a problem is its address. */
@NullMarked
package pagelab.web.practice;

import org.jspecify.annotations.NullMarked;
