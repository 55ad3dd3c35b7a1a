/** Who is asking, and what they may see: sessions, personal links and launches from an LMS. */
package pagelab.web.auth;
