package pagelab.trace;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.util.HexFormat;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/** 256 bits from which streams and further seeds follow, none of which gives the others away. */
public record Seed(@JsonValue String hex) {
  private static final String HMAC = "HmacSHA256";

  @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
  public Seed {}

  /**
   * HMAC-SHA256 of a secret over the parts, each preceded by its length so that none run together.
   */
  public static Seed of(String secret, String... parts) {
    try {
      Mac mac = Mac.getInstance(HMAC);
      mac.init(new SecretKeySpec(secret.getBytes(UTF_8), HMAC));
      for (String part : parts) {
        byte[] bytes = part.getBytes(UTF_8);
        mac.update(ByteBuffer.allocate(Integer.BYTES).putInt(bytes.length).array());
        mac.update(bytes);
      }
      return new Seed(HexFormat.of().formatHex(mac.doFinal()));
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("every JDK has " + HMAC, e);
    }
  }

  /** An independent seed for one named use. */
  public Seed child(String... parts) {
    return of(hex, parts);
  }

  /** A new stream, the same each time. */
  public Dice dice() {
    long[] state = new long[4];
    ByteBuffer.wrap(HexFormat.of().parseHex(hex)).asLongBuffer().get(state);
    return new Dice(state);
  }
}
