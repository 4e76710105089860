package dev.variate.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.variate.cli.io.Shell;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.channels.Channels;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** What a command did. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Run(int code, byte[] bytes, String err) {
  /** Runs a line of words in this JVM; further arguments may hold spaces. */
  static Run of(String line, Object... more) {
    return withInput(new byte[0], line, more);
  }

  static Run withInput(byte[] input, String line, Object... more) {
    return run(input, Shell.UNLIMITED, words(line, more));
  }

  static Run inTerminal(int columns, String line) {
    return run(new byte[0], columns, words(line));
  }

  private static Run run(byte[] input, int columns, List<String> words) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Shell shell =
        new Shell(
            new ByteArrayInputStream(input),
            Channels.newChannel(out),
            new PrintStream(err, true, UTF_8),
            columns);
    int code = Main.run(shell, words.toArray(String[]::new));
    return new Run(code, out.toByteArray(), err.toString(UTF_8));
  }

  static List<String> words(String line, Object... more) {
    return Stream.concat(
            Arrays.stream(line.split(" ", -1)), Arrays.stream(more).map(String::valueOf))
        .toList();
  }

  /** The output of a command that succeeded. */
  String out() {
    assertEquals(0, code, err);
    return new String(bytes, UTF_8);
  }

  List<String> lines() {
    return out().lines().toList();
  }

  double[] numbers() {
    return Arrays.stream(out().split("[\\s,]+", 0)).mapToDouble(Double::parseDouble).toArray();
  }

  /** One message that names the cause, and no output. */
  void assertFailed(int expectedCode, String cause) {
    assertEquals(expectedCode, code, err);
    assertEquals(0, bytes.length);
    assertEquals(1, err.lines().count(), err);
    assertTrue(err.startsWith("variate: ") && err.contains(cause), err);
  }
}
