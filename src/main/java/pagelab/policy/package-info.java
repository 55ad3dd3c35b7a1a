/** The replacement policies: a file for each, with its settings and known mistakes. */
package pagelab.policy;
