package dev.variate.cli;

import static java.util.stream.Collectors.joining;

import dev.variate.api.Plugin;
import dev.variate.cli.io.Output;
import dev.variate.cli.io.Shell;
import dev.variate.registry.Registry;
import dev.variate.registry.cli.CliSupport;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "completion",
    header = "Print a completion script for bash and zsh.",
    footer = "  source <(variate completion)")
final class CompletionCommand implements Subcommand {
  /** A plugin's name goes into the script only if the shell reads it as plain text. */
  private static final Predicate<String> SHELL_WORD =
      Pattern.compile("[\\w][\\w.:-]*").asMatchPredicate();

  enum Kind {
    BASH,
    ZSH;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  @Parameters(
      arity = "0..1",
      paramLabel = "SHELL",
      description = "bash or zsh; one script serves both.")
  @Nullable Kind kind;

  @Override
  public void run(Registry registry, Shell shell) throws IOException {
    Output.print(
        shell,
        List.of(
            AutoComplete.bash("variate", Commands.parser(List.of())), parameterNames(registry)));
  }

  /** Wraps picocli's function, which cannot let one word's choices depend on an earlier word. */
  private static String parameterNames(Registry registry) {
    StringBuilder cases = new StringBuilder();
    List<Plugin> families = new ArrayList<>(registry.vectorFamilies());
    registry.families().forEach(family -> families.add(family.provider()));
    for (Plugin family : families) {
      Stream<String> names = Stream.concat(Stream.of(family.name()), family.aliases().stream());
      String pattern = names.filter(SHELL_WORD).collect(joining("|"));
      String parameters =
          CliSupport.parameterNames(family).stream()
              .filter(SHELL_WORD)
              .map(name -> name + "=")
              .collect(joining(" "));
      if (!pattern.isEmpty()) {
        cases
            .append("      ")
            .append(pattern)
            .append(") names='")
            .append(parameters)
            .append("' ;;\n");
      }
    }
    return """
        function _complete_variate_parameters() {
          local word names='' current=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD-1]}
          for word in "${COMP_WORDS[@]:0:$COMP_CWORD}"; do
            case $word in
        %s    esac
          done
          if [[ -n $names && $current != [-=]* && $previous != --* && $previous != -[a-z] && $previous != = ]]; then
            COMPREPLY=($(compgen -W "$names" -- "$current"))
            compopt -o nospace 2>/dev/null || true
          else
            _complete_variate
          fi
        }
        complete -F _complete_variate_parameters -o default variate\
        """
        .formatted(cases);
  }
}
