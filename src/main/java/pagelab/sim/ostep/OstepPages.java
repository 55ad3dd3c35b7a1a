package pagelab.sim.ostep;

import static java.nio.charset.StandardCharsets.UTF_8;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.regex.Pattern;
import pagelab.io.BadInputException;
import pagelab.io.NamedFile;
import pagelab.trace.Reference;
import pagelab.trace.Trace;
import pagelab.trace.TraceFile;
import pagelab.trace.TraceFormat;

/**
 * A trace as the script takes it. Its pages are Python's integers, of any size and either sign, so
 * each gets a small number here and keeps its spelling for the output.
 */
public final class OstepPages {
  private static final Pattern INTEGER = Pattern.compile("[+-]?\\d[\\d_]*");

  private final Map<String, Integer> ids = new HashMap<>();
  private final List<String> spellings = new ArrayList<>();
  private final IntArrayList references = new IntArrayList();

  private OstepPages() {}

  /** What Python's {@code int} makes of a text, if anything. */
  public static Optional<BigInteger> integer(String text) {
    String bare = text.strip();
    return INTEGER.matcher(bare).matches()
        ? Optional.of(new BigInteger(bare.replace("_", "")))
        : Optional.empty();
  }

  /** The pages of {@code -n} and {@code -m}. The random policies go on with the same stream. */
  public static OstepPages drawn(int length, double maxPage, DoubleSupplier random) {
    OstepPages pages = new OstepPages();
    for (int i = 0; i < length; i++) {
      pages.add(new BigDecimal(maxPage * random.getAsDouble()).toBigInteger().toString());
    }
    return pages;
  }

  /** The pages of {@code -a}. */
  public static OstepPages listed(String commaSeparated, String place) {
    OstepPages pages = new OstepPages();
    for (String word : commaSeparated.split(",", -1)) {
      String problem =
          "reference " + (pages.references.size() + 1) + ", '" + word + "', is not a page";
      pages.add(
          integer(word)
              .orElseThrow(
                  () -> new BadInputException(place, problem, "List whole numbers, as in 0,1,2."))
              .toString());
    }
    return pages;
  }

  /** The pages of {@code -f}. A file that the script could not read is read as any trace file. */
  public static OstepPages read(NamedFile file, Consumer<String> warn) {
    OstepPages pages = new OstepPages();
    boolean plain =
        new BufferedReader(new InputStreamReader(new ByteArrayInputStream(file.bytes()), UTF_8))
            .lines()
            .map(OstepPages::integer)
            .allMatch(page -> page.map(BigInteger::toString).map(pages::add).isPresent());
    if (plain && !pages.references.isEmpty()) {
      return pages;
    }
    InputStream bytes = new ByteArrayInputStream(file.bytes());
    Trace trace = TraceFile.open(bytes, file.name(), 0, TraceFormat.DETECTED, warn).whole();
    OstepPages detected = new OstepPages();
    for (int i = 0; i < trace.length(); i++) {
      detected.add(trace.name(i));
    }
    return detected;
  }

  private int add(String page) {
    int id = ids.computeIfAbsent(page, unused -> spellings.size());
    if (id == spellings.size()) {
      spellings.add(page);
    }
    references.add(Reference.of(id, false));
    return id;
  }

  /** Both this class and the trace count pages in order of first sight, so their ids agree. */
  Trace trace() {
    return Trace.ofNumbers(references.toIntArray());
  }

  String spelling(int id) {
    return spellings.get(id);
  }
}
