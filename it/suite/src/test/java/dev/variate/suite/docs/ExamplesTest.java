package dev.variate.suite.docs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.variate.registry.Configuration;
import dev.variate.registry.Registry;
import dev.variate.suite.Vectors;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.StringReader;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Properties;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Compiles and runs the manual's examples. The command line's tests run the shell ones. */
class ExamplesTest {
  /** Their examples need more than the library, so the modules that they describe test them. */
  private static final Set<String> TESTED_ELSEWHERE =
      Set.of(
          "tutorial.md",
          "conformance.md",
          "spark.md",
          "plugins.md",
          "kotlin-scala.md",
          "junit.md",
          "spring.md");

  private static final String IMPORTS =
      Stream.of(
              "dev.variate.api",
              "dev.variate.distributions",
              "dev.variate.distributions.composed",
              "dev.variate.distributions.everyday",
              "dev.variate.distributions.profiles",
              "dev.variate.distributions.vectors",
              "dev.variate.fit",
              "dev.variate.registry",
              "dev.variate.registry.streams",
              "dev.variate.tck",
              "java.io",
              "java.math",
              "java.nio",
              "java.nio.charset",
              "java.nio.file",
              "java.util",
              "java.util.concurrent",
              "java.util.function",
              "java.util.random",
              "java.util.regex",
              "java.util.stream")
          .map(name -> "import " + name + ".*;\n")
          .collect(
              Collectors.joining("", "import static org.junit.jupiter.api.Assertions.*;\n", ""));

  /** An example, and what the page says that it prints, which is empty if it does not say. */
  private record Block(Path page, String code, String output) {}

  private static List<Block> blocks(String language) throws IOException {
    List<Block> blocks = new ArrayList<>();
    for (Path page : Manual.pages()) {
      Matcher block =
          Pattern.compile("(?s)```" + language + "\n(.*?)```\n(?:\n```output\n(.*?)```)?")
              .matcher(Files.readString(page));
      while (!TESTED_ELSEWHERE.contains(page.getFileName().toString()) && block.find()) {
        blocks.add(new Block(page, block.group(1), Objects.toString(block.group(2), "")));
      }
    }
    assertFalse(blocks.isEmpty(), "no " + language + " example was found");
    return blocks;
  }

  @TestFactory
  Stream<DynamicTest> javaExamplesRun(@TempDir Path folder) throws IOException {
    List<Block> blocks = blocks("java");
    List<String> arguments =
        new ArrayList<>(
            List.of(
                "-proc:none", "-encoding", "UTF-8", "-cp", System.getProperty("java.class.path")));
    for (int i = 0; i < blocks.size(); i++) {
      String code = blocks.get(i).code().replace("System.out", "stdout");
      String parameter = code.contains("Registry registry") ? "unused" : "registry";
      String source =
          "%spublic class Example%d { public static void run(Registry %s, PrintStream stdout) throws Exception {%n%s}}"
              .formatted(IMPORTS, i, parameter, code);
      arguments.add(Files.writeString(folder.resolve("Example" + i + ".java"), source).toString());
    }
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(null, null, errors, arguments.toArray(String[]::new));
    assertEquals(0, status, errors.toString(UTF_8));
    return Stream.iterate(0, i -> i < blocks.size(), i -> i + 1)
        .map(
            i ->
                dynamicTest(
                    blocks.get(i).page().getFileName() + " " + i,
                    () -> run(folder, "Example" + i, blocks.get(i).output())));
  }

  private static void run(Path folder, String example, String output) throws Exception {
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    try (URLClassLoader loader =
        new URLClassLoader(
            new URL[] {folder.toUri().toURL()}, ExamplesTest.class.getClassLoader())) {
      loader
          .loadClass(example)
          .getMethod("run", Registry.class, PrintStream.class)
          .invoke(null, Vectors.REGISTRY, new PrintStream(printed, true, UTF_8));
    }
    if (!output.isEmpty()) {
      assertEquals(output.lines().toList(), printed.toString(UTF_8).lines().toList());
    }
  }

  @Test
  void configurationExamplesOpen(@TempDir Path folder) throws IOException {
    List<Configuration> examples = new ArrayList<>();
    for (Block block : blocks("json")) {
      examples.add(Configuration.fromJSON(block.code()));
    }
    for (Block block : blocks("yaml")) {
      examples.add(
          Configuration.fromFile(Files.writeString(folder.resolve("example.yaml"), block.code())));
    }
    for (Block block : blocks("properties")) {
      Properties properties = new Properties();
      properties.load(new StringReader(block.code()));
      examples.add(Configuration.fromProperties(properties));
    }
    for (Configuration example : examples) {
      String snapshot =
          example.isSet()
              ? Vectors.REGISTRY.generatorSet(example).toJSON()
              : Vectors.REGISTRY.generator(example).toJSON();
      assertTrue(Configuration.fromJSON(snapshot).hasState());
    }
  }
}
