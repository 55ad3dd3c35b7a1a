/** The server: it wires the subpackages together and runs them. */
package pagelab.web;
