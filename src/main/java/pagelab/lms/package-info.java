/** Marking a class from an LMS's files, and writing the files that an LMS takes. */
package pagelab.lms;
