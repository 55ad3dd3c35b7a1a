/** Sentences in each language, and the templates folder that holds them. */
package pagelab.text;
