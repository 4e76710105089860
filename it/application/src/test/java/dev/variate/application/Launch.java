package dev.variate.application;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A process that has ended. */
record Launch(int code, String out, String err) {
  static final Path JDK = Path.of(System.getProperty("java.home"));

  /** Runs the {@code java} of a JDK or a linked image in this folder. */
  static Launch java(Path home, Path folder, Object... arguments) throws Exception {
    List<String> command = new ArrayList<>();
    command.add(home.resolve("bin/java").toString());
    command.addAll(List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"));
    Stream.of(arguments).map(Object::toString).forEach(command::add);
    Path out = Files.createTempFile(folder, "out", ".txt");
    Path err = Files.createTempFile(folder, "err", ".txt");
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    // The JVM announces these on the error stream.
    builder.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS"));
    Process process = builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
    try {
      assertTrue(process.waitFor(3, TimeUnit.MINUTES), "it does not end: " + command);
    } finally {
      process.destroyForcibly();
    }
    return new Launch(process.exitValue(), Files.readString(out), Files.readString(err));
  }

  /** The output of a process that must have succeeded. */
  List<String> lines() {
    assertEquals(0, code, out + err);
    return out.lines().toList();
  }
}
