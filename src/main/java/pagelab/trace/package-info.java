/** References, trace files, workloads and seeded randomness. */
package pagelab.trace;
