package pagelab.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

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
}
