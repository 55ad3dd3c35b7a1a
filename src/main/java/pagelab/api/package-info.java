/** The interfaces that a student's policy class implements. */
package pagelab.api;
