package dev.variate.cli;

import dev.variate.cli.io.Chunks;
import dev.variate.cli.io.Shell;
import dev.variate.distributions.everyday.Alphabet;
import dev.variate.distributions.everyday.ExhaustedException;
import dev.variate.distributions.everyday.Producer;
import dev.variate.distributions.everyday.Rand;
import dev.variate.registry.Registry;
import dev.variate.registry.cli.CliSupport;
import java.io.IOException;
import java.util.Iterator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "text",
    header = "Make random text, one line each.",
    footer = {
      "  variate text --length 20 --prng secure",
      "  variate text -n 5 --length 3-8 --range a-z --unique",
      "  variate text --range U+4E00-U+9FFF --length 4",
      "  variate text --alphabet ACGT --length 30 --match ^ATG"
    })
final class TextCommand implements Subcommand {
  private static final int MAX_LENGTH = 10_000_000;
  private static final Pattern RANGE =
      Pattern.compile("(?is)(?:(?:U\\+|0x)([0-9a-f]{1,6})|(.))-(?:(?:U\\+|0x)([0-9a-f]{1,6})|(.))");

  @Option(
      names = "-n",
      paramLabel = "N",
      converter = Count.class,
      description = "How many texts. Default: 1.")
  private long count = 1;

  @Option(
      names = "--length",
      paramLabel = "L[-M]",
      description = "Characters in each, or a range. Default: 16.")
  private String length = "16";

  @Option(names = "--alphabet", paramLabel = "CHARS", description = "Use these characters.")
  private @Nullable String characters;

  @Option(
      names = "--range",
      paramLabel = "A-B",
      description = "Use the printable characters from A to B; may be repeated. Default: !-~")
  private String[] ranges = {};

  @Option(
      names = "--match",
      paramLabel = "REGEX",
      description = "Keep only texts in which this is found.")
  private @Nullable String regex;

  @Option(names = "--unique", description = "Give no text twice.")
  private boolean unique;

  @Mixin private final EngineOptions engine = new EngineOptions();
  @Mixin private final OutputOption output = new OutputOption();

  @Override
  public void run(Registry registry, Shell shell) throws IOException {
    Rand rand = Rand.on(engine.engine(registry));
    Alphabet alphabet = alphabet();
    String[] ends = length.split("(?<=\\d)(-|,|\\.\\.)", 2);
    int least = length(ends[0]);
    int most = length(ends[ends.length - 1]);
    if (most < least) {
      throw new IllegalArgumentException(
          "--length must go from the shorter to the longer, but is " + CliSupport.quote(length));
    }
    Producer<String> texts =
        Producer.of(
            () -> least == most ? rand.text(alphabet, least) : rand.text(alphabet, least, most));
    try {
      write(regex == null ? texts : texts.matching(regex), shell);
    } catch (PatternSyntaxException e) {
      throw new IllegalArgumentException(
          "--match is not a regular expression: " + e.getDescription(), e);
    } catch (ExhaustedException e) {
      throw new IllegalStateException(
          "too few texts of this length and alphabet meet "
              + (regex == null ? "--unique" : unique ? "--match and --unique" : "--match"),
          e);
    }
  }

  private void write(Producer<String> texts, Shell shell) throws IOException {
    // Unique texts may run out and are all held anyway, so none is written before that is known.
    Iterator<String> lines =
        unique
            ? texts.distinct().list((int) Math.min(count, Integer.MAX_VALUE)).iterator()
            : texts.iterator();
    output.writeLines(shell, Chunks.lines(lines, count));
  }

  private static int length(String text) {
    long length = Count.parse("--length", text);
    if (length > MAX_LENGTH) {
      throw new IllegalArgumentException(
          "--length must be at most " + MAX_LENGTH + ", but is " + length);
    }
    return (int) length;
  }

  private Alphabet alphabet() {
    Alphabet alphabet = characters == null ? null : Alphabet.of(characters);
    for (String text : ranges) {
      Matcher range = RANGE.matcher(text);
      if (!range.matches()) {
        throw new IllegalArgumentException(
            "--range must be like a-z or U+41-U+5A, but is " + CliSupport.quote(text));
      }
      if (codePoint(range, 1) > codePoint(range, 3)) {
        throw new IllegalArgumentException(
            "--range must go upwards, but is " + CliSupport.quote(text));
      }
      Alphabet more = Alphabet.range(codePoint(range, 1), codePoint(range, 3));
      alphabet = alphabet == null ? more : alphabet.plus(more);
    }
    return alphabet == null ? Alphabet.range('!', '~') : alphabet;
  }

  private static int codePoint(Matcher range, int group) {
    String hex = range.group(group);
    return hex != null ? Integer.parseInt(hex, 16) : range.group(group + 1).codePointAt(0);
  }
}
