package dev.variate.api.words;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class DerivedWordsTest {
  private static final long[] WORDS = {0, -1, 1, Long.MIN_VALUE, 0x0123456789abcdefL};

  @Test
  void theSideStreamIsTheJdksSplitMix() {
    for (long word : WORDS) {
      SplittableRandom expected = new SplittableRandom(word);
      for (int step = 1; step < 9; step++) {
        assertEquals(expected.nextLong(), DerivedWords.side(word, step));
      }
    }
  }

  @Test
  void blocksAgreeWithSingleWords() {
    long[] lanes = new long[WORDS.length];
    long[] parts = new long[WORDS.length];
    long[] retries = WORDS.clone();
    DerivedWords.lanes(WORDS, 3, lanes, WORDS.length);
    DerivedWords.parts(WORDS, 3, parts, WORDS.length);
    DerivedWords.retries(retries, WORDS.length);
    for (int i = 0; i < WORDS.length; i++) {
      assertEquals(DerivedWords.lane(WORDS[i], 3), lanes[i]);
      assertEquals(DerivedWords.part(WORDS[i], 3), parts[i]);
      assertEquals(DerivedWords.retry(WORDS[i]), retries[i]);
    }
  }

  @Test
  void noWordOccursTwiceInFourLevels() {
    List<Long> level = List.of(0x0123456789abcdefL);
    HashSet<Long> seen = new HashSet<>(level);
    for (int depth = 0; depth < 4; depth++) {
      List<Long> below = new ArrayList<>();
      level.forEach(word -> branches(word).forEach(below::add));
      below.forEach(word -> assertTrue(seen.add(word)));
      level = below;
    }
  }

  private static LongStream branches(long word) {
    LongStream.Builder words = LongStream.builder();
    words.add(DerivedWords.retry(word)).add(DerivedWords.secondStage(word));
    for (int i = 0; i < 4; i++) {
      words.add(DerivedWords.side(word, i + 1)).add(DerivedWords.lane(word, i + 1));
      words.add(DerivedWords.lane(word, DerivedWords.FIRST_RESTART_LANE + i));
      words.add(DerivedWords.part(word, i));
    }
    return words.build();
  }
}
