package dev.variate.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The packaged jar as a process: signals, pipes and a small heap. */
@EnabledOnOs(OS.LINUX)
@Timeout(value = 180, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ProcessIT {
  private static final Path JAR = Path.of("target/variate.jar").toAbsolutePath();
  private static final String JAVA =
      Path.of(System.getProperty("java.home"), "bin", "java").toString();

  @TempDir Path folder;

  private ProcessBuilder command(String line) {
    List<String> command =
        new ArrayList<>(
            List.of(
                JAVA,
                "-Xmx256m",
                "-XX:TieredStopAtLevel=1",
                "-XX:-UsePerfData",
                "-Duser.language=de",
                "-jar",
                JAR.toString()));
    command.addAll(Run.words(line));
    return new ProcessBuilder(command).directory(folder.toFile());
  }

  private static Run finish(Process process) throws IOException, InterruptedException {
    byte[] out = process.getInputStream().readAllBytes();
    String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
    return new Run(process.waitFor(), out, err);
  }

  private Run run(String line) throws IOException, InterruptedException {
    return finish(command(line).start());
  }

  private List<String> files() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.map(file -> file.getFileName().toString()).sorted().toList();
    }
  }

  /** Starts the command and waits until it has written some of its file. */
  private Process writing(String line) throws IOException, InterruptedException {
    Process process = command(line).start();
    while (process.isAlive()
        && files().stream().noneMatch(name -> folder.resolve(name).toFile().length() > 100_000)) {
      Thread.sleep(5);
    }
    return process;
  }

  /** The JVM treats this signal as it does Ctrl-C, which a background process would ignore. */
  private static void interrupt(Process process) throws InterruptedException {
    process.toHandle().destroy();
    process.waitFor();
  }

  private void assertSnapshotFollows(String output) {
    List<String> lines = output.lines().toList();
    assertTrue(output.endsWith("\n"));
    assertEquals(
        Run.of("sample normal --seed 1 -n 3 --skip", lines.size() - 1).out(),
        lines.get(lines.size() - 1)
            + "\n"
            + Run.of("sample -n 2 --state", folder.resolve("s.json")).out());
  }

  @Test
  void aClosedPipeEndsEndlessOutputSilently() throws Exception {
    for (String line :
        List.of("sample normal", "sample normal --threads 2 --snapshot s.json", "bytes")) {
      Process process = command(line).start();
      assertEquals(10, process.getInputStream().readNBytes(10).length);
      process.getInputStream().close();
      assertEquals(0, process.waitFor());
      assertEquals("", new String(process.getErrorStream().readAllBytes(), UTF_8));
    }
    assertEquals(List.of("s.json"), files());
  }

  @Test
  void afterCtrlCTheSnapshotFollowsWhatAStalledPipeTook() throws Exception {
    Process process = command("sample normal --seed 1 --snapshot s.json").start();
    // How much a full pipe holds depends on the kernel, so wait until it stops filling.
    int before;
    do {
      before = process.getInputStream().available();
      Thread.sleep(300);
    } while (process.isAlive() && (before == 0 || process.getInputStream().available() > before));
    interrupt(process);
    assertSnapshotFollows(new String(process.getInputStream().readAllBytes(), UTF_8));
  }

  @Test
  void ctrlCEndsAnEndlessFile() throws Exception {
    interrupt(writing("sample normal --seed 1 -o out.txt --snapshot s.json"));
    assertEquals(List.of("out.txt", "s.json"), files());
    assertSnapshotFollows(Files.readString(folder.resolve("out.txt")));
  }

  @Test
  void anUnfinishedFileNeverAppearsAndTheOldSnapshotStays() throws Exception {
    Path snapshot = Files.writeString(folder.resolve("s.json"), "old");
    String line = "sample normal -n 1e15 -o out.txt";
    interrupt(writing(line));
    interrupt(writing(line + " --snapshot s.json"));
    assertEquals(List.of("s.json"), files());
    writing(line + " --snapshot s.json").destroyForcibly().waitFor();
    assertFalse(files().contains("out.txt"));
    assertEquals("old", Files.readString(snapshot));
  }

  @Test
  void aFullDiskIsAFailureAndTheOldSnapshotStays() throws Exception {
    Path snapshot = Files.writeString(folder.resolve("s.json"), "old");
    finish(
            command("sample normal -n 9 --snapshot s.json")
                .redirectOutput(new File("/dev/full"))
                .start())
        .assertFailed(1, "cannot write standard output");
    // A limit on the size of files cuts off the snapshot itself.
    ProcessBuilder limited = command("sample mt19937 -n 0 --snapshot s.json");
    limited.command().addAll(0, List.of("sh", "-c", "ulimit -f 1 && exec \"$@\"", "sh"));
    finish(limited.start()).assertFailed(1, "cannot write s.json");
    assertEquals(List.of("s.json"), files());
    assertEquals("old", Files.readString(snapshot));
  }

  @TestFactory
  Stream<DynamicTest> hostileFilesGetOneMessageUnderASmallHeap() {
    String state = "{'name': 'normal', 'prng': 'xoshiro128ss', 'state': %s}";
    return Stream.of(
            Map.entry("", "is empty"),
            Map.entry("{\"name\": \"normal\", \"params\": [1,", "cut off"),
            Map.entry("[".repeat(200_000), "nests deeper"),
            Map.entry("{'name': 'normal(" + "[".repeat(200_000) + "'}", "nests deeper"),
            Map.entry(
                "{'name': 'normal', 'seed': " + "7".repeat(5_000_000) + "}", "over the limit"),
            Map.entry("{'name': 'normal', 'seed': '" + "7".repeat(5_000_000) + "'}", "at most"),
            Map.entry("{'name': 'normal', 'seed': 1e999999999}", "beyond the range"),
            Map.entry("{'name': '" + "x".repeat(5_000_000) + "'}", "unknown name"),
            Map.entry("{'name': 'dev.variate.distributions.Normal'}", "unknown name"),
            Map.entry(state.formatted("[0, 0, 0, 0]"), "zero"),
            Map.entry(state.formatted("[1]"), "4 words"),
            Map.entry(state.formatted("{'bit_generator': 'PCG64'}"), "state is for pcg64"),
            Map.entry("{'name': 'normal', 'version': 2}", "format version"),
            Map.entry("{'name': 'binomial', 'params': [2.5]}", "whole number"))
        .map(
            bad ->
                dynamicTest(
                    bad.getValue(),
                    () -> {
                      Files.writeString(folder.resolve("c.json"), bad.getKey());
                      run("sample --config c.json -n 1").assertFailed(2, bad.getValue());
                    }));
  }

  @Test
  void aMillionWeightsAndTenThousandGeneratorsFitASmallHeap() throws Exception {
    String weights =
        IntStream.range(0, 1_000_000)
            .mapToObj(i -> i == 999_999 ? "1e30" : "0." + (i + 1))
            .collect(Collectors.joining(","));
    Files.writeString(
        folder.resolve("c.json"), "{'name': 'categorical', 'params': [[" + weights + "]]}");
    assertEquals("999999\n", run("sample --config c.json -n 1 --snapshot s.json").out());
    assertEquals("999999\n", run("sample --state s.json -n 1").out());
    String padded = "0.0000000000000000e+00,1.0000000000000000e+00,".repeat(500_000);
    Files.writeString(
        folder.resolve("c.json"), "{'name': 'categorical', 'params': [[" + padded + "]]}");
    assertEquals(1, run("sample --config c.json -n 1").numbers()[0] % 2);
    String members =
        IntStream.range(0, 10_000)
            .mapToObj(i -> "'k" + i + "': 'poisson(" + (1 + i) + ")'")
            .collect(Collectors.joining(","));
    Files.writeString(folder.resolve("c.json"), "{'seed': 1, 'generators': {" + members + "}}");
    List<String> all = run("sample --config c.json -n 101").lines();
    run("sample --config c.json -n 100 --snapshot s.json").out();
    assertEquals(List.of(all.get(0), all.get(101)), run("sample --state s.json -n 1").lines());
  }

  @Test
  void aBiasedProfileWarnsOnceOnStandardError() throws Exception {
    Run run = run("sample binomial 100 0.3 --profile stdlib -n 5");
    assertEquals(5, run.lines().size());
    assertTrue(run.err().matches("variate: warning: .*v1.*\n"), run.err());
  }

  /** A folder in the lock's place blocks it even for root, whom permissions would not stop. */
  @Test
  void theLauncherRunsAStaleJarThatItCannotRebuild() throws Exception {
    Path launcher = Files.copy(Path.of("../variate"), folder.resolve("variate"));
    Files.createDirectories(folder.resolve("cli/target/build.lock"));
    Path jar = Files.copy(JAR, folder.resolve("cli/target/variate.jar"));
    Files.setLastModifiedTime(jar, FileTime.fromMillis(0));
    Files.createFile(folder.resolve("pom.xml"));
    ProcessBuilder launch = new ProcessBuilder("sh", launcher.toString(), "pick", "a");
    assertEquals("a\n", finish(launch.start()).out());
    Files.delete(jar);
    Run missing = finish(launch.start());
    assertTrue(missing.code() == 1 && missing.err().contains("read-only"), missing.err());
  }

  @Test
  void hostileYamlIsRefusedInASmallHeap() throws Exception {
    StringBuilder bomb = new StringBuilder("x-0: &a0 [1, 1, 1, 1, 1, 1, 1, 1, 1]\n");
    for (int i = 1; i < 25; i++) {
      bomb.append("x-%d: &a%d [%s]\n".formatted(i, i, ("*a" + (i - 1) + ", ").repeat(9)));
    }
    Files.writeString(folder.resolve("bomb.yaml"), bomb + "name: categorical\nparams: *a24");
    run("sample --config bomb.yaml").assertFailed(2, "aliases expand beyond");
    Files.writeString(folder.resolve("deep.yaml"), "params: " + "[ ".repeat(2_500_000));
    run("sample --config deep.yaml").assertFailed(2, "nests deeper");
    Files.writeString(folder.resolve("long.yaml"), "params: " + "[".repeat(5_000_000));
    run("sample --config long.yaml").assertFailed(2, "longer than the limit");
  }
}
