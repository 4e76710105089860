package dev.variate.spark;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.variate.registry.Generator;
import dev.variate.registry.Options;
import dev.variate.registry.Registry;
import dev.variate.spark.cluster.ClusterJob;
import dev.variate.spark.cluster.Dice;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.spi.ToolProvider;
import org.apache.spark.launcher.JavaModuleOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Submits a job to a master and workers with executors in JVMs of their own. Spark's home holds
 * Spark's jars alone; variate and the plugin arrive as a user's jars do.
 */
class ClusterTest {
  private static final String QUICK_START = "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC";

  @TempDir Path home;

  @Test
  void aPluginGivesTheSameValuesOnExecutors() throws Exception {
    Path result = home.resolve("result.txt");
    Path log = home.resolve("submit.log");
    ProcessBuilder submit =
        new ProcessBuilder(command(result))
            .directory(home.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    submit.environment().keySet().removeIf(name -> name.startsWith("SPARK_"));
    submit.environment().put("SPARK_HOME", home.toString());
    submit.environment().put("SPARK_SCALA_VERSION", "2.13");
    submit.environment().put("SPARK_LOCAL_IP", "127.0.0.1");
    submit.environment().put("SPARK_LOCAL_HOSTNAME", "127.0.0.1");
    submit.environment().put("JAVA_HOME", System.getProperty("java.home"));
    Process process = submit.start();
    try {
      boolean passed = process.waitFor(5, TimeUnit.MINUTES) && process.exitValue() == 0;
      assertTrue(passed, Files.readString(log));
    } finally {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
    }
    assertEquals(expected(), Files.readAllLines(result));
  }

  private static List<String> expected() {
    Registry registry = Registry.load();
    Generator six = registry.generator("dice(6)", Options.defaults().seed(42));
    Generator twenty = registry.generator("dice(20)", Options.defaults().seed(42));
    List<String> lines = new ArrayList<>();
    for (long id = 0; id < 200; id++) {
      lines.add(
          "%s %s %s %s %s executor"
              .formatted(
                  id,
                  six.nextLong(),
                  Expected.keyed(new Dice(6), id),
                  Expected.keyed(new Dice(id + 1), id),
                  twenty.child(id).nextLong()));
    }
    return lines;
  }

  private List<String> command(Path result) throws IOException {
    List<String> userJars = install();
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of(QUICK_START.split(" ")));
    command.addAll(List.of(JavaModuleOptions.defaultModuleOptionArray()));
    command.addAll(List.of("-cp", home.resolve("jars") + File.separator + "*"));
    command.add("org.apache.spark.deploy.SparkSubmit");
    command.addAll(List.of("--master", "local-cluster[2,1,512]"));
    for (String setting :
        List.of(
            "spark.sql.extensions=" + VariateExtensions.class.getName(),
            "spark.executor.memory=512m",
            "spark.executor.extraJavaOptions=" + QUICK_START,
            "spark.sql.codegen.fallback=false",
            "spark.ui.enabled=false",
            "spark.master.rest.enabled=false",
            "spark.driver.host=127.0.0.1",
            "spark.driver.bindAddress=127.0.0.1")) {
      command.addAll(List.of("--conf", setting));
    }
    command.addAll(List.of("--class", ClusterJob.class.getName()));
    command.addAll(List.of("--jars", String.join(",", userJars.subList(1, userJars.size()))));
    command.addAll(List.of(userJars.get(0), result.toString()));
    return command;
  }

  /** Puts Spark's share of the class path in its home, and returns the rest as jars. */
  private List<String> install() throws IOException {
    Path sparkJars = Files.createDirectory(home.resolve("jars"));
    List<String> userJars = new ArrayList<>();
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      Path path = Path.of(entry).toAbsolutePath();
      String name = path.getFileName().toString();
      if (entry.isEmpty() || !Files.exists(path)) {
        continue;
      }
      if (Files.isDirectory(path)) {
        String jar = home.resolve("user" + userJars.size() + ".jar").toString();
        ToolProvider tool = ToolProvider.findFirst("jar").orElseThrow();
        assertEquals(0, tool.run(System.out, System.err, "cf", jar, "-C", entry, "."));
        userJars.add(jar);
      } else if (name.startsWith("variate-") || name.startsWith("commons-numbers-")) {
        userJars.add(path.toString());
      } else {
        Files.copy(path, sparkJars.resolve(name));
      }
    }
    return userJars;
  }
}
