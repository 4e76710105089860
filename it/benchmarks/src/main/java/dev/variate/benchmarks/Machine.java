package dev.variate.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The processor and the installed JDKs. */
final class Machine {
  private static final Path CPU_INFO = Path.of("/proc/cpuinfo");

  record Jdk(Path home, Runtime.Version version) {
    String java() {
      return home.resolve("bin/java").toString();
    }
  }

  private Machine() {}

  /** The JDKs at these homes; without any, the oldest from 17 and the newest that are installed. */
  static List<Jdk> jdks(List<Path> homes) throws IOException {
    List<Jdk> found = new ArrayList<>();
    for (Path home : homes) {
      found.add(jdk(home).orElseThrow(() -> new IllegalArgumentException(home + " is no JDK 17+")));
    }
    if (!found.isEmpty()) {
      return found;
    }
    found.add(new Jdk(Path.of(System.getProperty("java.home")), Runtime.version()));
    for (Path folder :
        List.of(Path.of("/usr/lib/jvm"), Path.of("/Library/Java/JavaVirtualMachines"))) {
      if (Files.isDirectory(folder)) {
        try (Stream<Path> entries = Files.list(folder)) {
          for (Path entry : entries.sorted().toList()) {
            jdk(entry).ifPresent(found::add);
            jdk(entry.resolve("Contents/Home")).ifPresent(found::add);
          }
        }
      }
    }
    found.sort(Comparator.comparingInt(jdk -> jdk.version().feature()));
    Jdk oldest = found.get(0);
    Jdk newest = found.get(found.size() - 1);
    return oldest.version().feature() == newest.version().feature()
        ? List.of(oldest)
        : List.of(oldest, newest);
  }

  static boolean hasAvx512() throws IOException {
    return flags().contains("avx512dq");
  }

  /** The processor's name and its widest vector instructions, as stored rows carry them. */
  static String processor() throws IOException {
    return field(CPU_INFO, "model name").orElse(System.getProperty("os.arch"))
        + (hasAvx512() ? " with AVX-512" : flags().contains("avx2") ? " with AVX2" : "");
  }

  private static String flags() throws IOException {
    return field(CPU_INFO, "flags").orElse("");
  }

  static String describe(List<Jdk> jdks) throws IOException {
    return "%s, %d cores, %s. JDK %s.\n"
        .formatted(
            processor(),
            Runtime.getRuntime().availableProcessors(),
            System.getProperty("os.name"),
            jdks.stream()
                .map(jdk -> jdk.version().version().stream().map(String::valueOf))
                .map(parts -> parts.collect(Collectors.joining(".")))
                .collect(Collectors.joining(" and ")));
  }

  private static Optional<Jdk> jdk(Path home) throws IOException {
    return field(home.resolve("release"), "JAVA_VERSION")
        .map(text -> text.replace("\"", ""))
        .filter(text -> !text.startsWith("1."))
        .map(text -> new Jdk(home, Runtime.Version.parse(text)))
        .filter(jdk -> jdk.version().feature() >= 17);
  }

  private static Optional<String> field(Path file, String name) throws IOException {
    if (!Files.isReadable(file)) {
      return Optional.empty();
    }
    return Files.readAllLines(file).stream()
        .map(line -> line.split("\\s*[:=]\\s*", 2))
        .filter(pair -> pair.length == 2 && pair[0].equals(name))
        .map(pair -> pair[1])
        .findFirst();
  }
}
