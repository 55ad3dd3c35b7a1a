package pagelab.trace;

/**
 * What a trace file cannot say of itself.
 *
 * @param pageSize the bytes in a page if the numbers are addresses; 0 if they are pages, or if the
 *     file is Valgrind's and the size is the usual one
 * @param column a table's column, by heading or by number from 1; {@link #EVERY_COLUMN}; or empty
 *     to let the file show
 * @param hex whether numbers are hexadecimal even without {@code 0x}
 */
public record TraceFormat(long pageSize, String column, boolean hex, Accesses accesses) {
  /** Which lines of a Valgrind trace count. */
  public enum Accesses {
    ALL,
    DATA,
    INSTRUCTIONS
  }

  public static final TraceFormat DETECTED = new TraceFormat(0, "", false, Accesses.ALL);

  /** Reads every number of every row, from left to right. */
  public static final String EVERY_COLUMN = "all";

  public TraceFormat withPageSize(long bytes) {
    return new TraceFormat(bytes, column, hex, accesses);
  }

  public TraceFormat withColumn(String chosen) {
    return new TraceFormat(pageSize, chosen, hex, accesses);
  }

  /** The page that an unsigned number in the file stands for. */
  long page(long number) {
    if (pageSize == 0) {
      return number;
    }
    // Java 17 divides large unsigned numbers slowly.
    return Long.bitCount(pageSize) == 1
        ? number >>> Long.numberOfTrailingZeros(pageSize)
        : Long.divideUnsigned(number, pageSize);
  }
}
