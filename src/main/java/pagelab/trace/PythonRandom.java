package pagelab.trace;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.DoubleSupplier;

/** The numbers that Python's {@code random.random()} gives after {@code random.seed(n)}. */
public final class PythonRandom implements DoubleSupplier {
  private final org.apache.commons.rng.core.source32.MersenneTwister twister;

  /** Python seeds with the 32-bit words of the absolute value, lowest first. */
  public PythonRandom(BigInteger seed) {
    BigInteger size = seed.abs();
    int[] words = new int[Math.max(1, (size.bitLength() + 31) / 32)];
    Arrays.setAll(words, i -> size.shiftRight(32 * i).intValue());
    twister = new org.apache.commons.rng.core.source32.MersenneTwister(words);
  }

  @Override
  public double getAsDouble() {
    long high = Integer.toUnsignedLong(twister.next()) >>> 5;
    long low = Integer.toUnsignedLong(twister.next()) >>> 6;
    return (high << 26 | low) * 0x1.0p-53;
  }

  /** The pages that OSTEP's simulator draws for {@code -n length -m maxPage}. */
  public Trace trace(int length, long maxPage) {
    Pages pages = new Pages();
    int[] references = new int[length];
    for (int i = 0; i < length; i++) {
      references[i] = Reference.of(pages.id((long) (maxPage * getAsDouble())), false);
    }
    return new Trace(pages, references);
  }
}
