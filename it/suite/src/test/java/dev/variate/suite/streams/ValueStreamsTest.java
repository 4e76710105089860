package dev.variate.suite.streams;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.variate.api.Engine;
import dev.variate.registry.Generator;
import dev.variate.registry.Options;
import dev.variate.registry.Registry;
import dev.variate.registry.streams.NumberText;
import dev.variate.registry.streams.ValueStreams;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.PrimitiveIterator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ValueStreamsTest {
  private static final Registry REGISTRY = Registry.load();
  private static final Options SEEDED = Options.defaults().seed(1234);
  private static final ValueStreams LEVY = ValueStreams.of(REGISTRY, "levy(2, 5)", SEEDED);

  private static Generator levy() {
    return REGISTRY.generator("levy(2, 5)", SEEDED);
  }

  private static double[] expected(int count) {
    return DoubleStream.generate(levy()::next).limit(count).toArray();
  }

  private static String joined(int count, String separator) {
    return Arrays.stream(expected(count))
        .mapToObj(NumberText::of)
        .collect(Collectors.joining(separator));
  }

  private static String text(ValueStreams streams) throws IOException {
    StringWriter text = new StringWriter();
    streams.reader().transferTo(text);
    return text.toString();
  }

  @Test
  void anIteratorStopsAtItsLimitAndDrawsNothingAhead() {
    Generator generator = levy();
    PrimitiveIterator.OfDouble values = ValueStreams.of(generator).limit(2).iterator();
    assertArrayEquals(
        expected(3), new double[] {values.nextDouble(), generator.next(), values.nextDouble()});
    assertFalse(values.hasNext());
    assertThrows(NoSuchElementException.class, values::nextDouble);
  }

  @Test
  void parallelStreamsGiveTheSameValuesInOrder() {
    for (ValueStreams streams : List.of(LEVY, LEVY.onState(999, (state, count) -> {}))) {
      assertArrayEquals(expected(20_000), streams.limit(20_000).stream().parallel().toArray());
      assertArrayEquals(expected(20), streams.stream().parallel().limit(20).toArray());
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 1024, 2500})
  void textIsJoinedByTheSeparator(int count) throws IOException {
    assertEquals(joined(count, "\n"), text(LEVY.limit(count)));
    assertEquals(joined(count, ""), text(LEVY.limit(count).separator("")));
    assertEquals(joined(count, "😀 "), text(LEVY.limit(count).separator("😀 ").bufferSize(7)));
    assertEquals(
        joined(count, "\n"), new String(LEVY.limit(count).inputStream().readAllBytes(), UTF_8));
  }

  @Test
  void textIsWhatStdlibPrints() throws IOException {
    // From @stdlib/random 0.4.1: random-cauchy 0 1e-8 -n 2 --seed 7 --sep ,
    Options options = Options.defaults().profile("stdlib").seed(7);
    ValueStreams cauchy = ValueStreams.of(REGISTRY, "cauchy", options).limit(2).separator(",");
    assertEquals("-1.7579373549794896e-8,1.1895530285868915e-9", text(cauchy.parameters(0, 1e-8)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "ISO-8859-1"})
  void bytesAreInTheCharset(String name) throws IOException {
    Charset charset = Charset.forName(name);
    ValueStreams streams = LEVY.limit(50).bufferSize(7).separator("§").charset(charset);
    assertArrayEquals(joined(50, "§").getBytes(charset), streams.inputStream().readAllBytes());
  }

  @Test
  void theBufferBoundsWhatIsDrawnAhead() throws IOException {
    Generator generator = levy();
    assertEquals(joined(1, "").charAt(0), ValueStreams.of(generator).bufferSize(3).reader().read());
    assertEquals(expected(4)[3], generator.next());
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 4, 10, 1024})
  void theStateCallbackIsExactForEveryKindOfStream(int bufferSize) throws IOException {
    List<String> wanted = new ArrayList<>();
    Generator stepped = levy();
    for (int count = 1; count <= 30; count++) {
      double unused = stepped.next();
      if (count % 10 == 0) {
        wanted.add(count + stepped.toJSON());
      }
    }
    List<String> heard = new ArrayList<>();
    for (int limit : new int[] {30, 39}) {
      ValueStreams streams =
          LEVY.limit(limit)
              .bufferSize(bufferSize)
              .onState(10, (state, count) -> heard.add(count + state.toJSON()));
      List<Reading> readings =
          List.of(
              () -> streams.iterator().forEachRemaining((double value) -> {}),
              () -> assertEquals(limit, streams.stream().count()),
              () -> streams.publisher().subscribe(new Recorder(Long.MAX_VALUE)),
              () -> streams.inputStream().readAllBytes(),
              () -> text(streams));
      for (Reading reading : readings) {
        heard.clear();
        reading.run();
        assertEquals(wanted, heard);
      }
    }
  }

  private interface Reading {
    void run() throws IOException;
  }

  @Test
  void theStateCallbackWaitsForTheLastByteOfItsValue() throws IOException {
    List<Generator> states = new ArrayList<>();
    InputStream in = LEVY.onState(3, (state, count) -> states.add(state)).inputStream();
    in.skipNBytes(joined(3, "\n").length() - 1);
    assertEquals(List.of(), states);
    assertEquals(1, in.read(new byte[100]));
    in.skipNBytes(500);
    assertEquals(expected(4)[3], states.get(0).next());
  }

  @Test
  void factoriesAreReusableWithOrWithoutParameters() {
    ValueStreams bound = LEVY.limit(5);
    ValueStreams unbound = ValueStreams.of(REGISTRY, "levy", SEEDED).limit(5);
    ValueStreams copies = ValueStreams.from(levy()::copy).limit(5);
    for (ValueStreams each : List.of(bound, bound, unbound.parameters(2, 5), copies, copies)) {
      assertArrayEquals(expected(5), each.stream().toArray());
    }
    assertFalse(Arrays.equals(expected(5), unbound.parameters(3, 5).stream().toArray()));
    assertThrows(IllegalArgumentException.class, () -> unbound.parameters(2, -5));
    assertThrows(IllegalStateException.class, () -> copies.parameters(2, 5));
  }

  @Test
  void streamsOnOneGeneratorContinueEachOther() throws IOException {
    ValueStreams streams = ValueStreams.of(levy()).limit(3);
    assertEquals(joined(6, "\n"), text(streams) + "\n" + text(streams));
  }

  @Test
  void aClosedStreamEnds() throws IOException {
    Reader reader = LEVY.reader();
    InputStream in = LEVY.inputStream();
    reader.close();
    in.close();
    assertThrows(IOException.class, reader::read);
    assertThrows(IOException.class, in::read);
  }

  @Test
  void badSettingsAreRefused() {
    assertThrows(IllegalArgumentException.class, () -> LEVY.limit(-1));
    assertThrows(IllegalArgumentException.class, () -> LEVY.bufferSize(0));
    assertThrows(IllegalArgumentException.class, () -> LEVY.onState(0, (state, count) -> {}));
    assertThrows(
        IllegalArgumentException.class, LEVY.separator("§").charset(US_ASCII)::inputStream);
    Options foreign = Options.defaults().prng(Engine.fromDoubles(() -> 0.5));
    ValueStreams stateless = ValueStreams.of(REGISTRY, "levy(2, 5)", foreign);
    assertThrows(IllegalArgumentException.class, stateless.onState(1, (state, n) -> {})::reader);
  }
}
