package pagelab.lms.download;

import java.util.function.Supplier;
import pagelab.io.BadInputException;
import pagelab.io.NamedFile;

/**
 * A file among the submissions, not yet read.
 *
 * @param path relative to the folder or zip, with {@code /} between its parts
 * @param content throws {@link BadInputException} for a file past the limit, damaged or a link
 */
public record Upload(String path, long size, Supplier<NamedFile> content) {}
