/** Reading and writing files safely, and the error that bad input raises. */
package pagelab.io;
