package dev.variate.suite.streams;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.variate.api.Engine;
import dev.variate.api.Seed;
import dev.variate.registry.Options;
import dev.variate.registry.Registry;
import dev.variate.registry.streams.RandomBytes;
import dev.variate.registry.streams.RandomBytes.Mode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class RandomBytesTest {
  /** Several blocks, and no multiple of a word. */
  private static final int SIZE = 200_003;

  private static RandomBytes seeded(Mode mode) {
    return RandomBytes.of(mode).seed(Seed.of(1));
  }

  private static byte[] read(RandomBytes bytes, int limit) throws IOException {
    return bytes.limit(limit).inputStream().readAllBytes();
  }

  @Test
  void patternsAreZerosOrAlternate() throws IOException {
    byte[] expected = new byte[SIZE];
    assertArrayEquals(expected, read(RandomBytes.of(Mode.named("0")), SIZE));
    for (int i = 0; i < SIZE; i++) {
      expected[i] = (byte) (i % 2);
    }
    assertArrayEquals(expected, read(RandomBytes.of(Mode.named("01")).chunkSize(3), SIZE));
  }

  @ParameterizedTest
  @ValueSource(strings = {"splittable", "mt19937", "sfc32"})
  void randomAndPseudoAreTheEnginesRawOutput(String name) throws IOException {
    for (Mode mode : List.of(Mode.RANDOM, Mode.PSEUDO)) {
      Engine engine = Registry.load().engine(name, Options.defaults().seed(1));
      Engine twin = engine.copy();
      byte[] expected = new byte[SIZE];
      twin.nextBytes(expected);
      assertArrayEquals(expected, read(RandomBytes.of(mode).engine(engine), SIZE));
      assertArrayEquals(twin.state(), engine.state());
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"RANDOM", "PSEUDO", "ALPHA", "NUM", "PREGENERATED"})
  void streamsDifferUnlessSeededAlike(Mode mode) throws IOException {
    RandomBytes unseeded = RandomBytes.of(mode);
    assertFalse(Arrays.equals(read(unseeded, 64), read(unseeded, 64)));
    assertFalse(Arrays.equals(read(seeded(mode), 64), read(unseeded.seed(Seed.of(2)), 64)));
    assertArrayEquals(read(seeded(mode), 64), read(seeded(mode), 64));
  }

  @ParameterizedTest
  @CsvSource({"alpha, a, 26", "num, 0, 10"})
  void lettersAndDigitsAreUnbiased(String mode, char first, int kinds) throws IOException {
    int size = 2_000_000; // A remainder of a byte would be 11 standard errors off.
    int[] counts = new int[kinds];
    for (byte b : read(seeded(Mode.named(mode)), size)) {
      counts[b - first]++;
    }
    double p = 1.0 / kinds;
    for (int count : counts) {
      assertEquals(size * p, count, 5.5 * Math.sqrt(size * p * (1 - p)));
    }
  }

  @Test
  void pregeneratedBytesComeFromOnePool() throws IOException {
    String pool = new String(read(seeded(Mode.PSEUDO), 1 << 20), StandardCharsets.ISO_8859_1);
    String out = new String(read(seeded(Mode.PREGENERATED), SIZE), StandardCharsets.ISO_8859_1);
    int early = pool.indexOf(out.substring(0, 1000));
    int late = pool.indexOf(out.substring(150_000, 151_000));
    assertTrue(early >= 0 && late >= 0 && late - early != 150_000);
  }

  @ParameterizedTest
  @EnumSource
  void bytesDoNotDependOnReadSizesAndTheLimitIsExact(Mode mode) throws IOException {
    byte[] whole = read(seeded(mode), SIZE);
    assertEquals(SIZE, whole.length);
    InputStream in = seeded(mode).chunkSize(777).inputStream();
    ByteArrayOutputStream pieces = new ByteArrayOutputStream();
    for (int size = 0; pieces.size() < SIZE; size++) {
      pieces.write(in.read());
      pieces.write(in.readNBytes(size));
    }
    assertArrayEquals(whole, Arrays.copyOf(pieces.toByteArray(), SIZE));
    for (int limit : new int[] {0, 1, 13, 65_520, 65_521}) {
      assertArrayEquals(Arrays.copyOf(whole, limit), read(seeded(mode), limit));
    }
  }

  @Test
  void chunksHaveTheirSize() throws IOException {
    RandomBytes bytes = seeded(Mode.PSEUDO).chunkSize(50_000).limit(120_000);
    assertEquals(50_000, bytes.inputStream().read(new byte[60_000]));
    assertEquals(List.of("50000", "50000", "20000"), writes(bytes));
  }

  @Test
  void aRateSendsSmallFlushedSteps() throws IOException {
    RandomBytes bytes = seeded(Mode.ALPHA).rate(200).limit(12);
    assertEquals(List.of("10", "flush", "2", "flush"), writes(bytes));
    InputStream slow = bytes.rate(1e-3).inputStream();
    Thread.currentThread().interrupt();
    assertThrows(InterruptedIOException.class, slow::read);
    assertTrue(Thread.interrupted());
  }

  private static List<String> writes(RandomBytes bytes) throws IOException {
    List<String> calls = new ArrayList<>();
    OutputStream out =
        new ByteArrayOutputStream() {
          @Override
          public synchronized void write(byte[] chunk, int offset, int length) {
            calls.add(Integer.toString(length));
          }

          @Override
          public void flush() {
            calls.add("flush");
          }
        };
    bytes.inputStream().transferTo(out);
    return calls;
  }

  @Test
  void badSettingsAreRefused() {
    RandomBytes bytes = RandomBytes.of(Mode.named(" Zeros "));
    assertThrows(IllegalArgumentException.class, () -> bytes.limit(-1));
    assertThrows(IllegalArgumentException.class, () -> bytes.chunkSize(0));
    assertThrows(IllegalArgumentException.class, () -> bytes.rate(0));
    assertThrows(IllegalArgumentException.class, () -> bytes.rate(Double.NaN));
    Exception unknown = assertThrows(IllegalArgumentException.class, () -> Mode.named("beta"));
    assertTrue(unknown.getMessage().contains("pregenerated"));
  }
}
