/** Turns a student's file into a plain answer. Knows no marks and no right answers. */
package pagelab.answer;
