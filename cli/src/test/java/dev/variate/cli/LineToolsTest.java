package dev.variate.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Bytes are written here as ISO-8859-1 text, one character each. */
class LineToolsTest {
  private static final String UTF_8_MARK = "\u00ef\u00bb\u00bf";

  private static List<String> sortedLines(Run run) {
    assertEquals(0, run.code(), run.err());
    List<String> lines =
        new ArrayList<>(List.of(new String(run.bytes(), ISO_8859_1).split("\n", -1)));
    assertEquals("", lines.remove(lines.size() - 1));
    return sorted(lines);
  }

  private static List<String> sorted(List<String> lines) {
    return lines.stream().sorted().toList();
  }

  @Provide
  Arbitrary<List<String>> lines() {
    Arbitrary<Character> awkward = Arbitraries.of('\0', '\r', 'a', '\u00ff', '\u00fe', '\u0085');
    Arbitrary<Character> any = Arbitraries.chars().range('\0', '\u00ff').filter(c -> c != '\n');
    return Arbitraries.oneOf(awkward, any)
        .array(char[].class)
        .ofMaxSize(6)
        .map(String::new)
        .list()
        .ofMaxSize(6);
  }

  @Property(seed = "1", tries = 1500)
  void shuffleGivesExactlyItsLinesOrRefuses(
      @ForAll("lines") List<String> lines, @ForAll boolean crLf, @ForAll boolean marked) {
    StringBuilder input = new StringBuilder(marked ? UTF_8_MARK : "");
    // A CR before a bare LF would be part of the line ending.
    lines.forEach(line -> input.append(line).append(crLf || line.endsWith("\r") ? "\r\n" : "\n"));
    Run run = Run.withInput(input.toString().getBytes(ISO_8859_1), "shuffle --seed 1");
    boolean refused = run.code() != 0 && !marked;
    if (refused) {
      run.assertFailed(2, "byte-order mark");
    } else {
      assertEquals(sorted(lines), sortedLines(run));
    }
    Statistics.collect(refused);
    Statistics.coverage(coverage -> coverage.check(false).percentage(share -> share > 98));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a\0b\nc\nd\n",
        "\0a\nb\nc\n",
        "ab\0\0\nc\n",
        "a\0\nb\0\n",
        "ab\0\ncd\0\nef\0\ngh\0\n",
        "a\rb\nc\n",
        "caf\u00e9\nna\u00efve\n",
        "a\u0085b\u000b\f\u001a\n\n\n",
        "a\n" + UTF_8_MARK + "b\n"
      })
  void strayBytesPassThroughEveryLineTool(String input) {
    List<String> lines = List.of(input.substring(0, input.length() - 1).split("\n", -1));
    String weights = "1,".repeat(lines.size() - 1) + 1;
    String pick = "pick -n " + lines.size();
    byte[] bytes = input.getBytes(ISO_8859_1);
    for (String command : List.of("shuffle", pick, pick + " --weights " + weights)) {
      assertEquals(sorted(lines), sortedLines(Run.withInput(bytes, command)), command);
    }
    assertEquals(
        sorted(lines).stream().distinct().toList(),
        sortedLines(Run.withInput(bytes, "pick --replace -n 99 --seed 1")).stream()
            .distinct()
            .toList());
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void everyEncodingAndLineEndingGivesTheSameOrder(String charset) {
    for (int copies : new int[] {1, 9000}) {
      String text = "red\ngrün\n\n上海 \ud83c\udfb2\nlast".repeat(copies);
      byte[] expected = Run.withInput(text.getBytes(UTF_8), "shuffle --seed 5").bytes();
      for (String start : List.of("", "\ufeff")) {
        for (String ending : List.of("\n", "\r\n", "\r")) {
          byte[] input = (start + text.replace("\n", ending)).getBytes(Charset.forName(charset));
          assertArrayEquals(expected, Run.withInput(input, "shuffle --seed 5").bytes());
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"ਘਰ", "ઘર", "马上"})
  void aLastLineOfWideTextMayEndInTheByteOfALineFeed(String word) {
    for (Charset charset : List.of(UTF_16LE, UTF_16BE)) {
      Run run = Run.withInput(("\ufeffa\n" + word).getBytes(charset), "shuffle");
      assertEquals(List.of("a", word), sorted(run.lines()));
    }
  }

  @Test
  void aFileGivenAsAnItemIsNotOverwrittenWithItsName(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("names"), "a\nb\n");
    for (String command : List.of("shuffle", "pick")) {
      Run.of(command, file, "-o", file).assertFailed(2, "write -f");
      Run printed = Run.of(command, file);
      assertEquals(List.of(file.toString()), printed.lines());
      assertTrue(printed.err().contains("write -f"), printed.err());
    }
    assertEquals("a\nb\n", Files.readString(file));
  }

  @Test
  void aMistypedOptionIsNeitherAnItemNorAValue() {
    Run.of("shuffle a b \u2014seed 1").assertFailed(2, "two hyphens");
    Run.of("shuffle a b -out x").assertFailed(2, "unknown option \"-out\"");
    Run.of("pick a b -num 2").assertFailed(2, "unknown option \"-num\"");
  }

  @Test
  void whatIsAmbiguousIsRefusedAndTheFileStays(@TempDir Path folder) throws IOException {
    for (byte[] bytes :
        List.of(
            "a\0b\0c\0d\0".getBytes(ISO_8859_1),
            "\u00ff\u00fea\nb\n".getBytes(ISO_8859_1),
            "\u00ff\u00fea\nbc\n".getBytes(ISO_8859_1),
            ("\u00ff\u00fe" + "ab\n".repeat(30_000)).getBytes(ISO_8859_1),
            "a\0\n\0b\0\n\0appended line\n".getBytes(ISO_8859_1),
            "\u00ff\u00fea\0\n\0b\0\n\0appended line\n".getBytes(ISO_8859_1),
            "мир\nдом\n".getBytes(UTF_16LE))) {
      Path file = Files.write(folder.resolve("names"), bytes);
      Run.of("shuffle -f", file, "-o", file).assertFailed(2, "UTF-16LE");
      assertArrayEquals(bytes, Files.readAllBytes(file));
    }
  }
}
