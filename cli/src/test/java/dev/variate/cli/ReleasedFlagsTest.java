package dev.variate.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Every command, flag and choice in a release's listing under {@code flags/} is still offered. */
final class ReleasedFlagsTest {
  /** Prints the listing. Run it with a release's jar. */
  public static void main(String[] args) {
    offered().forEach(System.out::println);
  }

  @Test
  void noReleasedFlagIsLost() throws IOException {
    Set<String> lost = new TreeSet<>();
    try (Stream<Path> listings = Files.list(Path.of("src/test/resources/flags"))) {
      for (Path listing : listings.toList()) {
        lost.addAll(Files.readAllLines(listing));
      }
    }
    assertFalse(lost.isEmpty());
    lost.removeAll(offered());
    assertEquals(Set.of(), lost);
  }

  private static Set<String> offered() {
    Set<String> lines = new TreeSet<>();
    add(Commands.parser(List.of()).getCommandSpec(), lines);
    return lines;
  }

  private static void add(CommandSpec command, Set<String> lines) {
    if (command.options().stream().noneMatch(OptionSpec::required)) {
      lines.add(command.qualifiedName() + " needs no flag");
    }
    for (OptionSpec option : command.options()) {
      for (String name : option.names()) {
        String flag = command.qualifiedName() + " " + name;
        for (int n = option.arity().min(); n <= Math.min(option.arity().max(), 3); n++) {
          lines.add(flag + " takes " + n);
        }
        if (option.isMultiValue()) {
          lines.add(flag + " may be repeated");
        }
        if (option.completionCandidates() != null) {
          for (String choice : option.completionCandidates()) {
            lines.add(flag + " accepts " + choice.toLowerCase(Locale.ROOT));
          }
        }
      }
    }
    command.subcommands().values().forEach(each -> add(each.getCommandSpec(), lines));
  }
}
