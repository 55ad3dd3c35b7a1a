package pagelab.trace;

import static java.util.Objects.requireNonNullElse;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.apache.commons.io.input.BoundedInputStream;
import pagelab.io.BadInputException;
import pagelab.io.NamedFile;

/**
 * Streams the references of a file: pages or addresses, a table, or Valgrind's output, gzipped or
 * not and in any encoding. {@link Layout} tells these apart by their first lines.
 */
public final class TraceFile implements TraceSource {
  private final String name;
  private final long size;
  private final Consumer<String> warn;
  private final BoundedInputStream counted;
  private final Pages pages = new Pages();
  private final Word line = new Word();
  private final Lines lines;
  private final Layout layout;
  private boolean anyReference;
  private long foreignLines;
  private long firstForeignLine;

  private TraceFile(
      InputStream in, String name, long size, TraceFormat format, Consumer<String> warn)
      throws IOException {
    this.name = name;
    this.size = size;
    this.warn = warn;
    counted = BoundedInputStream.builder().setInputStream(in).get();
    TraceBytes bytes = TraceBytes.open(counted, name);
    lines = new Lines(bytes.stream());
    layout = Layout.of(bytes.start(), format, pages);
    layout.warnings().forEach(warning -> warn.accept(name + ": " + warning));
  }

  /** {@code warn} hears of anything that was assumed or left out. */
  public static TraceSource open(Path path, TraceFormat format, Consumer<String> warn) {
    try {
      if (Files.isDirectory(path)) {
        throw new IOException("is a folder");
      }
      long size = Files.size(path);
      return open(Files.newInputStream(path), path.toString(), size, format, warn);
    } catch (IOException e) {
      throw BadInputException.of(path, e);
    }
  }

  /** Takes over a stream of {@code size} bytes; 0 if that is unknown. */
  public static TraceSource open(
      InputStream in, String name, long size, TraceFormat format, Consumer<String> warn) {
    try {
      try {
        return new TraceFile(in, name, size, format, warn);
      } catch (IOException | RuntimeException e) {
        in.close();
        throw e;
      }
    } catch (IOException e) {
      throw damaged(name, e);
    } catch (BadLineException e) {
      throw e.at(name);
    }
  }

  /** The whole trace in a file that is already in memory. */
  public static Trace read(NamedFile file, TraceFormat format) {
    InputStream in = new ByteArrayInputStream(file.bytes());
    return open(in, file.name(), file.bytes().length, format, warning -> {}).whole();
  }

  @Override
  public Pages pages() {
    return pages;
  }

  @Override
  public boolean next(IntArrayList batch) {
    batch.clear();
    try {
      while (batch.size() < BATCH && lines.hasNext()) {
        int before = batch.size();
        if (anyReference) {
          layout.reader().skim(lines, batch);
        }
        if (batch.size() == before) {
          readLine(batch);
        }
      }
    } catch (IOException e) {
      throw damaged(name, e);
    } catch (BadLineException e) {
      throw e.at(name + ": line " + lines.number());
    }
    if (batch.isEmpty()) {
      finish();
    }
    return !batch.isEmpty();
  }

  private void readLine(IntArrayList batch) {
    lines.next(line);
    if (lines.number() >= layout.firstLine() && line.hasMore()) {
      if (!layout.reader().read(line, batch) && foreignLines++ == 0) {
        firstForeignLine = lines.number();
      }
      anyReference |= !batch.isEmpty();
    }
  }

  private void finish() {
    if (!anyReference) {
      throw new BadInputException(
          name,
          "the trace is empty",
          layout.reader() instanceof LackeyLines
              ? "Run valgrind with --tool=lackey --trace-mem=yes."
              : "Put a page or an address on each line.");
    }
    if (foreignLines > 0) {
      warn.accept(
          name
              + ": left out what is not Valgrind's output, first at line "
              + firstForeignLine
              + " ("
              + foreignLines
              + " in all)");
      foreignLines = 0;
    }
  }

  @Override
  public double progress() {
    return size > 0 ? (double) counted.getCount() / size : Double.NaN;
  }

  @Override
  public void close() {
    try {
      counted.close();
    } catch (IOException e) {
      throw damaged(name, e);
    }
  }

  private static BadInputException damaged(String name, IOException cause) {
    return new BadInputException(
        name,
        "the file is damaged or cut short ("
            + requireNonNullElse(cause.getMessage(), "it ends early")
            + ")",
        "Copy or compress it again.");
  }
}
