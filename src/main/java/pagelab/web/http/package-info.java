/** What every page shares: the layout, the language, static files, limits and refusals. */
package pagelab.web.http;
