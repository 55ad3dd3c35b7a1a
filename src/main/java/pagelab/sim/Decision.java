package pagelab.sim;

import java.util.List;
import pagelab.text.Message;

/**
 * One eviction that fell due.
 *
 * @param victim the page that the key shows
 * @param legal every page that the rule allows, the victim first
 * @param right whether the page claimed was among them
 * @param reason why the victim goes; after a wrong claim, why it rather than the page claimed
 */
public record Decision(String victim, List<String> legal, boolean right, Message reason) {}
