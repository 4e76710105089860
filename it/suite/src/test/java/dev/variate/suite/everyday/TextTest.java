package dev.variate.suite.everyday;

import static dev.variate.suite.everyday.Frequencies.assertChances;
import static dev.variate.suite.everyday.Frequencies.assertEven;
import static dev.variate.suite.everyday.Frequencies.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.variate.distributions.everyday.Alphabet;
import dev.variate.distributions.everyday.Rand;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class TextTest {
  private final Rand rand = Rand.seeded(1);

  @Test
  void printableIsUnicode13OnEveryJdk() {
    // Unicode 13.0 counts 143,696 graphic characters. Later versions only add to them.
    assertEquals(143_696, Alphabet.printable().size());
    String all = String.join("", Alphabet.printable().characters());
    Pattern other = Pattern.compile("[^\\p{L}\\p{M}\\p{N}\\p{P}\\p{S}\\p{Zs}]");
    assertEquals(0, other.matcher(all).results().count());
    assertTrue(all.contains(Character.toString(0x1f972)), "new in 13.0");
    assertRefused("U+1FAE0", () -> Alphabet.range(0x1fae0, 0x1fae0)); // New in 14.0.
    assertTrue(rand.text(200).codePoints().allMatch(c -> all.indexOf(c) >= 0));
  }

  @Test
  void aRangeIsPrintableUnlessRaw() {
    assertEquals(95, Alphabet.range(0, 127).size());
    assertEquals(128, Alphabet.rawRange(0, 127).size());
    assertEquals(0x110000 - 2048, Alphabet.rawRange(0, 0x10ffff).size());
    Alphabet ab = Alphabet.range('a', 'b');
    assertChances(Map.of(97, 0.5, 98, 0.5), () -> rand.codePoint(ab));
  }

  @Test
  void drawsWholeCodePointsAndNoSurrogate() {
    Alphabet across = Alphabet.rawRange(0xd7ff, 0xe000);
    assertChances(Map.of(0xd7ff, 0.5, 0xe000, 0.5), () -> rand.codePoint(across));
    assertChances(Map.of("😀", 0.25, "a", 0.75), () -> rand.character("a😀aa"));
    Alphabet faces = Alphabet.of("😀😎😀");
    assertChances(Map.of("😀", 0.5, "😎", 0.5), () -> rand.character(faces));
    assertEquals(10, rand.text(faces, 5).length());
    assertRefused("U+D83D", () -> Alphabet.of("a" + (char) 0xd83d));
  }

  @Test
  void anEmptyAlphabetIsRefused() {
    assertRefused("empty", () -> Alphabet.of(""));
    assertRefused("empty", () -> rand.character(""));
    assertRefused("nothing is printable", () -> Alphabet.range(0, 31));
    assertRefused("surrogates", () -> Alphabet.rawRange(0xd800, 0xdfff));
    assertRefused("filter", () -> Alphabet.of("abc").matching("[0-9]"));
    assertRefused("1114112", () -> Alphabet.range(0, 0x110000));
    assertRefused("in order", () -> Alphabet.range('z', 'a'));
  }

  @Test
  void alphabetsNarrowAndJoin() {
    Alphabet german = Alphabet.range('a', 'c').plus(Alphabet.of("ßä"));
    assertEquals(List.of("a", "b", "c", "ß", "ä"), german.characters());
    assertEquals(german, Alphabet.range(0, 0xfff).matching("^[a-cäß]$"));
    assertEquals(Alphabet.of("ßä"), german.filter(c -> c > 127));
  }

  @Test
  void lengthsAreExactOrEven() {
    Alphabet x = Alphabet.of("x");
    assertEquals("", rand.text(0));
    assertEquals(7, rand.text(7).codePoints().count());
    assertChances(Map.of("", 0.25, "x", 0.25, "xx", 0.25, "xxx", 0.25), () -> rand.text(x, 0, 3));
    Alphabet ab = Alphabet.of("ab");
    assertEven(8, () -> rand.text(ab, 3));
    assertRefused("length must", () -> rand.text(-1));
    assertRefused("maxLength must", () -> rand.text(x, 3, 2));
  }

  @Test
  void aSetOfCharactersIsASample() {
    List<String> digits = Alphabet.range('0', '9').characters();
    assertEquals(Set.copyOf(digits), Set.copyOf(rand.sample(digits, 10)));
    assertRefused("(10)", () -> rand.sample(digits, 11));
  }
}
