/** The tool's side of LTI 1.3: login, launch, deep linking and scores. It stores nothing. */
package pagelab.lms.lti;
