package dev.variate.suite.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.sun.management.HotSpotDiagnosticMXBean;
import dev.variate.suite.contract.StreamDigests.Effort;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Every stream has the same bits however it is drawn, on every JDK, compiled or interpreted. */
class SameBitsTest {
  private static final Path INSTALLED = Path.of("/usr/lib/jvm");
  private static final Path CURRENT = Path.of(System.getProperty("java.home"));

  /** Compiles in the foreground and soon, so that the repeats are sure to run C2's code. */
  private static final List<String> EAGER =
      List.of(
          "-Xbatch", "-XX:Tier3MinInvocationThreshold=10", "-XX:Tier4MinInvocationThreshold=50");

  private static final List<String> PLAIN_X86 =
      List.of("-XX:UseAVX=2", "-XX:+UnlockDiagnosticVMOptions", "-XX:-UseLibmIntrinsic");

  @TempDir static Path folder;

  @Test
  void nextFillSkipAndSnapshotsAgree() {
    List<String> lines = StreamDigests.lines(Effort.LONG);
    assertEquals(List.of(), lines.stream().filter(line -> line.contains("DISAGREES")).toList());
  }

  @TestFactory
  Stream<DynamicTest> otherMachinesAgree() throws IOException {
    List<DynamicTest> tests = new ArrayList<>();
    tests.add(child(CURRENT, List.of("-Xint"), Effort.SHORT));
    Set<Path> jdks = jdks();
    if (Set.of("amd64", "x86_64").contains(System.getProperty("os.arch"))) {
      tests.add(child(CURRENT, PLAIN_X86, Effort.HOT));
      if (!usesAvx512()) {
        // That child has this JDK's vector instructions, and this JVM has its intrinsics.
        jdks.remove(CURRENT.toRealPath());
      }
    }
    jdks.forEach(jdk -> tests.add(child(jdk, List.of(), Effort.HOT)));
    return tests.stream();
  }

  private static boolean usesAvx512() {
    return ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class)
        .getVMOption("UseAVX")
        .getValue()
        .equals("3");
  }

  private static Set<Path> jdks() throws IOException {
    Set<Path> homes = new TreeSet<>(Set.of(CURRENT.toRealPath()));
    if (Files.isDirectory(INSTALLED)) {
      try (Stream<Path> folders = Files.list(INSTALLED)) {
        for (Path home : folders.toList()) {
          if (Files.isExecutable(home.resolve("bin/java")) && version(home) >= 17) {
            homes.add(home.toRealPath());
          }
        }
      }
    }
    return homes;
  }

  private static int version(Path home) throws IOException {
    Path release = home.resolve("release");
    String text = Files.exists(release) ? Files.readString(release) : "";
    Matcher version = Pattern.compile("JAVA_VERSION=\"(\\d+)").matcher(text);
    return version.find() ? Integer.parseInt(version.group(1)) : 0;
  }

  private static DynamicTest child(Path jdk, List<String> flags, Effort effort) {
    String name = jdk.getFileName() + " " + String.join(" ", flags);
    return dynamicTest(
        name,
        () -> {
          List<String> expected = StreamDigests.lines(effort == Effort.HOT ? Effort.LONG : effort);
          List<String> actual = run(jdk, flags, effort);
          List<String> changed = expected.stream().filter(line -> !actual.contains(line)).toList();
          assertEquals(List.of(), changed, "other bits on " + name);
        });
  }

  private static List<String> run(Path jdk, List<String> flags, Effort effort) throws Exception {
    List<String> command = new ArrayList<>(List.of(jdk.resolve("bin/java").toString()));
    command.add("-XX:+UseSerialGC");
    command.addAll(flags);
    command.addAll(effort == Effort.HOT ? EAGER : List.of());
    command.addAll(List.of("-cp", System.getProperty("java.class.path")));
    command.addAll(List.of(StreamDigests.class.getName(), effort.name()));
    Path output = Files.createTempFile(folder, "digests", ".txt");
    Process process =
        new ProcessBuilder(command)
            .redirectErrorStream(true)
            .redirectOutput(output.toFile())
            .start();
    try {
      assertTrue(process.waitFor(10, TimeUnit.MINUTES), "the child JVM did not end");
      assertEquals(0, process.exitValue(), Files.readString(output));
      return Files.readAllLines(output);
    } finally {
      process.destroyForcibly();
    }
  }
}
