/** The oracle: the memory that runs a policy, its counts, and curves over many sizes. */
package pagelab.sim;
