/** A folder of submissions or an LMS's bulk download, and whose each file in it is. */
package pagelab.lms.download;
