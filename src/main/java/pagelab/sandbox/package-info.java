/**
 * Compiles and runs code that we do not trust. Knows no right answers.
 *
 * <p>There are three layers, each meant to hold if the one before it fails: an allow-list over the
 * class files, a JVM of the program's own under limits, and bubblewrap around that JVM.
 */
package pagelab.sandbox;
