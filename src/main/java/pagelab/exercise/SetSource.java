package pagelab.exercise;

import java.util.Map;

/**
 * A set file as written, with every file that it names, so that a release can stand alone.
 *
 * @param name for messages
 * @param files by the paths that the set gives
 */
public record SetSource(String name, String text, Map<String, byte[]> files) {}
