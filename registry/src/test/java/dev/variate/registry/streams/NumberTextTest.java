package dev.variate.registry.streams;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class NumberTextTest {
  /** Each is what Node.js 20 prints for String(Number(text)). */
  private static final String SPELLINGS =
      """
      0 1 -1 0.1 -0.25 123.456 0.001 0.00099 0.000001 -0.0000015 1e-7 1.5e-7 9999999.5 10000000.5
      123456789012.34567 9007199254740992 9007199254740994 1152921504606847000 -9223372036854776000
      100000000000000000000 999999999999999900000 1e+21 -1.5e+21 1e+23 2e+23 8.41e+21 5e-324 -5e-324
      1e-323 1.5e-323 4.4e-323 5e-323 1e-322 2.2250738585072014e-308 1.7976931348623157e+308
      -0.0000012345678901234567 0.30000000000000004 NaN Infinity -Infinity
      """;

  @Test
  void spellsAsJavaScriptDoes() {
    for (String text : SPELLINGS.strip().split("\\s+", -1)) {
      assertEquals(text, NumberText.of(Double.parseDouble(text)));
    }
    assertEquals("0", NumberText.of(-0.0));
  }

  @Test
  void readsBackExactlyAndNoShorterTextDoes() {
    Random random = new Random(1);
    for (int i = 1; i <= 2000; i++) {
      checkShortest(Double.longBitsToDouble(i));
      checkShortest(Math.scalb(1 + random.nextDouble(), random.nextInt(2040) - 1020));
      checkShortest(Math.scalb(-1 - random.nextDouble(), random.nextInt(110) - 30));
    }
  }

  private static void checkShortest(double value) {
    String text = NumberText.of(value);
    assertEquals(value, Double.parseDouble(text));
    int digits = new BigDecimal(text).stripTrailingZeros().precision();
    for (RoundingMode way : List.of(RoundingMode.UP, RoundingMode.DOWN)) {
      if (digits > 1) {
        BigDecimal shorter = new BigDecimal(value).round(new MathContext(digits - 1, way));
        assertNotEquals(value, Double.parseDouble(shorter.toString()), text);
      }
    }
  }

  @Test
  void writesInPlace() {
    byte[] out = ".".repeat(40).getBytes(US_ASCII);
    assertEquals(9, NumberText.write(-1.5e-7, out, 2));
    assertEquals("..-1.5e-7" + ".".repeat(31), new String(out, US_ASCII));
    assertThrows(IndexOutOfBoundsException.class, () -> NumberText.write(1, out, 9));
  }
}
