package pagelab.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;

/** Writes numbers the same way in every locale. */
public final class Decimals {
  private Decimals() {}

  /** With no exponent and no trailing zeros: {@code 9}, {@code 0.00025}. */
  public static String plain(double value) {
    return BigDecimal.valueOf(value)
        .round(new MathContext(12))
        .stripTrailingZeros()
        .toPlainString();
  }

  /** A share as a percentage with one decimal: {@code 54.5%}. */
  public static String percent(double share) {
    return round(share * 100, 1) + "%";
  }

  /** Rounds half up. */
  public static double round(double value, int places) {
    return BigDecimal.valueOf(value).setScale(places, RoundingMode.HALF_UP).doubleValue();
  }

  /**
   * Nanoseconds in the largest unit that keeps the number at 1 or more, to six digits: {@code
   * 1.00009 ms}.
   */
  public static String time(double nanoseconds) {
    List<String> units = List.of("ns", "µs", "ms", "s");
    BigDecimal value = BigDecimal.valueOf(nanoseconds).round(new MathContext(6));
    int unit = Math.max(0, Math.min(3, (value.precision() - value.scale() - 1) / 3));
    return value.movePointLeft(3 * unit).stripTrailingZeros().toPlainString()
        + " "
        + units.get(unit);
  }
}
