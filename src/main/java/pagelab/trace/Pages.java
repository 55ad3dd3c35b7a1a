package pagelab.trace;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Gives each page an id, counting from 0 in order of first sight, so that the memory and its
 * policies can keep their state in arrays. A page is an unsigned 64-bit number or a short name.
 *
 * <p>Not thread-safe while it still meets new pages.
 */
public final class Pages {
  /** Numbers in numeric order, then names. */
  public static final Comparator<String> ORDER =
      Comparator.<String, Boolean>comparing(page -> !isNumber(page))
          .thenComparingInt(String::length)
          .thenComparing(Comparator.naturalOrder());

  private static final Pattern NAME = Pattern.compile("\\p{L}[\\p{L}\\p{N}_]{0,15}");
  private static final Pattern NUMBER = Pattern.compile("[0-9]+|0[xX][0-9a-fA-F]+");

  private final Long2IntOpenHashMap idByNumber = new Long2IntOpenHashMap();
  private final LongArrayList numberById = new LongArrayList();
  private final Map<String, Integer> idByName = new HashMap<>();
  private final Map<Integer, String> nameById = new HashMap<>();

  public Pages() {
    idByNumber.defaultReturnValue(-1);
  }

  /** A page as pagelab spells it ({@code 007} and {@code 0x7} are {@code 7}), unless it is none. */
  public static Optional<String> spelling(String typed) {
    if (!NUMBER.matcher(typed).matches()) {
      return Optional.of(typed).filter(name -> NAME.matcher(name).matches());
    }
    boolean hex = typed.length() > 2 && !Character.isDigit(typed.charAt(1));
    try {
      return Optional.of(
          Long.toUnsignedString(
              Long.parseUnsignedLong(hex ? typed.substring(2) : typed, hex ? 16 : 10)));
    } catch (NumberFormatException tooLarge) {
      return Optional.empty();
    }
  }

  /** The page after this one, for prefetching: the next number, or the next letter. */
  public static Optional<String> successor(String page) {
    if (isNumber(page)) {
      return Optional.of(Long.toUnsignedString(Long.parseUnsignedLong(page) + 1));
    }
    return page.matches("[a-yA-Y]")
        ? Optional.of(String.valueOf((char) (page.charAt(0) + 1)))
        : Optional.empty();
  }

  private static boolean isNumber(String page) {
    return page.charAt(0) >= '0' && page.charAt(0) <= '9';
  }

  public int id(long number) {
    int id = idByNumber.get(number);
    if (id < 0) {
      id = size();
      idByNumber.put(number, id);
      numberById.add(number);
    }
    return id;
  }

  /** The id of a page given in its {@link #spelling}. */
  public int id(String page) {
    if (isNumber(page)) {
      return id(Long.parseUnsignedLong(page));
    }
    return idByName.computeIfAbsent(
        page,
        name -> {
          nameById.put(size(), name);
          numberById.add(0);
          return size() - 1;
        });
  }

  /** The id of any text, or -1 if it is not a page met so far. */
  public int find(String typed) {
    return spelling(typed)
        .map(
            page ->
                isNumber(page)
                    ? idByNumber.get(Long.parseUnsignedLong(page))
                    : idByName.getOrDefault(page, -1))
        .orElse(-1);
  }

  /** The id of a page's {@link #successor}, or -1 if it has none. */
  public int next(int id) {
    String name = nameById.get(id);
    return name == null ? id(numberById.getLong(id) + 1) : successor(name).map(this::id).orElse(-1);
  }

  public String name(int id) {
    String name = nameById.get(id);
    return name != null ? name : Long.toUnsignedString(numberById.getLong(id));
  }

  public int size() {
    return numberById.size();
  }
}
