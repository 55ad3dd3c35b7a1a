/** Threads that work through queues kept in the database. */
package pagelab.web.queue;
