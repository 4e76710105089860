package dev.variate.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SeedTest {
  @Test
  void everySeedHasALiteralThatReadsBack() {
    List<String> texts =
        List.of(
            "",
            " ",
            "a",
            "7",
            "007",
            "-1",
            "1,2",
            "7,",
            "[1,2]",
            "a/b",
            "3294/age",
            "%31",
            "a\nb",
            "né",
            "\ud800",
            "$1\\",
            "variate:1/a",
            "variate:",
            "9".repeat(30));
    List<Seed> roots = new ArrayList<>(List.of(Seed.ofList(7), Seed.ofList(1, -2)));
    texts.forEach(text -> roots.add(Seed.of(text)));
    for (Seed root : roots) {
      assertEquals(root, Seed.parse(root.toLiteral()));
      for (String key : texts) {
        for (Seed child : List.of(root.child(key), root.child(7).child(key).child(0))) {
          assertEquals(child, Seed.parse(child.toLiteral()));
          assertEquals("", child.toLiteral().replaceAll("[\\w:/%,.-]", ""));
        }
      }
    }
    assertEquals("variate:3294/age/0", Seed.of(3294).child("age").child(0).toLiteral());
    assertEquals("my run", Seed.of("my run").toLiteral());
  }

  @Test
  void textThatIsNoLiteralStaysText() {
    for (String text :
        List.of("3294/age", "variate:42", "variate:a", "variate:1/01", "variate:1/a b")) {
      assertEquals(Seed.of(text), Seed.parse(text));
    }
  }

  @Test
  void plainDigitsAreTheirInteger() {
    assertEquals(Seed.of(1234), Seed.of("1234"));
    assertEquals(Seed.of(-7).hashCode(), Seed.of("-7").hashCode());
    assertEquals(Optional.of("1234"), Seed.of(1234).text());
    assertEquals(Optional.of(BigInteger.TEN.pow(30)), Seed.of("1" + "0".repeat(30)).integer());
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "-", "-0", "007", "+1", " 1", "1.0", "1e3", "\u0661"})
  void otherSpellingsAreText(String text) {
    assertEquals(Optional.empty(), Seed.of(text).integer());
    assertEquals(Optional.of(text), Seed.of(text).text());
  }

  @Test
  void aChildKnowsItsRootAndPath() {
    Seed child = Seed.ofList(1, 2).child(3).child("key");
    assertEquals(Seed.ofList(1, 2), child.root());
    assertEquals(List.of(3L, "key"), child.path());
    assertEquals("1,2/3/key", child.toString());
    assertEquals(Optional.empty(), child.list());
    assertEquals(Optional.empty(), Seed.of(1).child(0).integer());
    assertEquals(Optional.empty(), Seed.of(1).child(0).text());
  }

  @Test
  void seedsThatLookAlikeHashApart() {
    List<Seed> seeds =
        List.of(
            Seed.of(1),
            Seed.ofList(1),
            Seed.ofList(1, 0),
            Seed.of("1,0"),
            Seed.of(1).child(0),
            Seed.of(1).child("0"),
            Seed.of("1/0"),
            Seed.of("ab"),
            Seed.of("abab"),
            Seed.of("a").child("b"),
            Seed.of("Aa"),
            Seed.of("BB"),
            Seed.of("\ud800"),
            Seed.of("\ud801"),
            Seed.of("?"),
            Seed.of(255),
            Seed.of(-1));
    assertEquals(seeds.size(), Set.copyOf(seeds).size());
    assertEquals(seeds.size(), seeds.stream().map(seed -> seed.hashLongs(1)[0]).distinct().count());
  }

  @Test
  void theHashIsChainedSha256() throws Exception {
    MessageDigest sha = MessageDigest.getInstance("SHA-256");
    byte[] first = sha.digest(new byte[] {'I', 0, 0, 0, 1, 42});
    long[] words = Seed.of(42).hashLongs(5);
    assertEquals(ByteBuffer.wrap(first).getLong(), words[0]);
    assertEquals(ByteBuffer.wrap(sha.digest(first)).getLong(), words[4]);
    assertEquals((int) words[4], Seed.of(42).hashInts(10)[9]);
  }

  @Test
  void lengthCountsWords() {
    assertEquals(1, Seed.of(0).length());
    assertEquals(1, Seed.of(0xffffffffL).length());
    assertEquals(3, Seed.ofList(1, 1L << 32).length());
    assertEquals(2, Seed.of("hello").length());
  }

  @Test
  void limitsAreExact() {
    assertTrue(Seed.of("9".repeat(Seed.MAX_DIGITS)).integer().isPresent());
    assertThrows(
        IllegalArgumentException.class, () -> Seed.of(BigInteger.TEN.pow(Seed.MAX_DIGITS)));
    assertThrows(IllegalArgumentException.class, () -> Seed.of("x".repeat(Seed.MAX_LENGTH + 1)));
    assertThrows(IllegalArgumentException.class, () -> Seed.ofList());
    assertThrows(IllegalArgumentException.class, () -> Seed.of(1).child(-1));
  }

  @Test
  void systemSeedsDiffer() {
    assertEquals(1000, Stream.generate(Seed::random).limit(1000).distinct().count());
  }
}
