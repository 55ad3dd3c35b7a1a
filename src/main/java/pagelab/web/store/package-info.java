/** All that the server remembers, in one SQLite file. It holds SQL and no rules of marking. */
package pagelab.web.store;
