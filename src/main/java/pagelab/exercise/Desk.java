package pagelab.exercise;

import pagelab.io.Limits;
import pagelab.sandbox.Sandbox;

/** What marking may use beyond the answer itself. */
public record Desk(Limits limits, Sandbox sandbox) {}
