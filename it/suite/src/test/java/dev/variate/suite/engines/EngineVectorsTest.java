package dev.variate.suite.engines;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import dev.variate.api.Engine;
import dev.variate.suite.Vectors;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The raw words, jumps and spawned children that the engines' sources gave. */
class EngineVectorsTest {
  private static final Set<String> LEHMER = Set.of("minstd", "minstd-shuffle", "park-miller");
  private static final Set<String> NARROW =
      Set.of(
          "mt19937",
          "java-random",
          "sfc32",
          "mulberry32",
          "xoshiro128ss",
          "splitmix32",
          "arc4",
          "alea");

  static Stream<Arguments> rows() {
    return Stream.of("js-engines.jsonl", "ref-engines.jsonl")
        .flatMap(file -> Vectors.rows(file).stream())
        .map(row -> Arguments.of(row.get("id").asText(), row));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("rows")
  void wordsJumpsAndChildrenMatch(String id, JsonNode row) {
    Engine engine = Vectors.REGISTRY.fromJSON(row.get("config").toString()).engine();
    assertWords(row.get("words"), engine.copy(), id);
    if (row.has("jumped")) {
      Engine jumped = engine.copy();
      jumped.jump();
      assertWords(row.get("jumped"), jumped, id + " jumped");
    }
    for (Map.Entry<String, JsonNode> child : row.path("spawned").properties()) {
      assertWords(child.getValue(), engine.child(Long.parseLong(child.getKey())), id + " spawned");
    }
    for (Map.Entry<String, JsonNode> at : row.get("at").properties()) {
      Engine skipped = engine.copy();
      skipped.skipDoubles(Long.parseLong(at.getKey()));
      assertEquals(at.getValue().asDouble(), skipped.nextDouble(), id + " skipped");
    }
  }

  private static void assertWords(JsonNode expected, Engine engine, String what) {
    for (JsonNode word : expected) {
      assertEquals(Long.parseUnsignedLong(word.asText()), step(engine), what);
    }
  }

  private static long step(Engine engine) {
    if (LEHMER.contains(engine.name())) {
      return Math.round(engine.nextDouble() * (Integer.MAX_VALUE - 1)) + 1;
    }
    return NARROW.contains(engine.name())
        ? Integer.toUnsignedLong(engine.nextInt())
        : engine.nextLong();
  }

  /**
   * From NumPy 2.4.6: on {@code Generator(bits(7))}, 32 bits, a word, and 32 bits twice; then the
   * first 32 bits after {@code jumped}; and the first word of spawn key (1, 2^32 + 5).
   */
  @ParameterizedTest
  @CsvSource({
    "pcg64,4058335883,16550673365885938325,2684764585,2483747170,397478273,10346205699859835035",
    "pcg64dxsm,2792727753,15195811958582366061,417066996,3222623333,2675336773,5687005921001452464",
    "philox,1153793966,7861003179181181637,2013555774,544479859,179426147,8290881900913804186",
    "sfc64,4199571151,10833299150080686779,188379763,1051386004,,1326948156613287349"
  })
  void keptHalvesAndGrandchildrenAreNumpys(
      String name, long low, String word, long high, long next, Long jumped, String grandchild) {
    Engine engine = Engines.seeded(name, 7);
    assertEquals((int) low, engine.nextInt());
    assertEquals(Long.parseUnsignedLong(word), engine.nextLong());
    assertEquals((int) high, engine.nextInt());
    assertEquals((int) next, engine.nextInt());
    if (jumped != null) {
      engine.jump();
      assertEquals(jumped.intValue(), engine.nextInt());
    }
    assertEquals(
        Long.parseUnsignedLong(grandchild), engine.child(1).child((1L << 32) + 5).nextLong());
  }

  @Test
  void aNumpyStateKeepsItsHalfWord() {
    assertEquals(
        -2, Vectors.REGISTRY.fromJSON(pcg("\"state\": 1, \"inc\": 3", 1)).engine().nextInt());
  }

  @Test
  void aWrongNumpyFieldIsNamed() {
    Map.of(
            pcg("\"state\": 1", 0),
            "inc",
            pcg("\"state\": 1, \"inc\": 4", 0),
            "inc",
            pcg("\"state\": -1, \"inc\": 3", 0),
            "state must",
            pcg("\"state\": 1, \"inc\": 3", 2),
            "has_uint32",
            "{\"bit_generator\": \"MT19937\", \"state\": {\"key\": [1, 2], \"pos\": 0}}",
            "key")
        .forEach(
            (json, field) -> Engines.assertRefused(field, () -> Vectors.REGISTRY.fromJSON(json)));
  }

  private static String pcg(String state, int hasHalf) {
    return "{\"bit_generator\": \"PCG64\", \"state\": {%s}, \"has_uint32\": %s, \"uinteger\": 4294967294}"
        .formatted(state, hasHalf);
  }
}
