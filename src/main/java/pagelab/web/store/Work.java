package pagelab.web.store;

/** Names one member's work on one set. */
public record Work(long memberId, long setId) {}
