/**
 * What runs inside the confined JVMs. These classes and {@code pagelab.api} are copied to a class
 * path of their own, so they import nothing else of ours and no library.
 */
package pagelab.sandbox.child;
