package dev.variate.cli;

import dev.variate.cli.io.Output;
import dev.variate.cli.io.Shell;
import dev.variate.registry.Registry;
import dev.variate.tck.Conformance;
import dev.variate.tck.Result;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "check",
    header = "Run the conformance kit on an engine or a distribution.",
    footer = {
      "  variate check pcg64",
      "  variate check gamma 0.5 2",
      "  variate check dirichlet 1,2,3",
      "  variate check my-engine --plugins lib"
    })
final class CheckCommand implements Subcommand {
  @Parameters(
      arity = "1..*",
      paramLabel = "NAME PARAM",
      completionCandidates = Candidates.Generators.class,
      description = "A name; without parameters the kit chooses some.")
  private List<String> words = new ArrayList<>();

  @Override
  public void run(Registry registry, Shell shell) throws IOException {
    List<Result> results = Conformance.check(registry, ShellWords.expression(words, registry));
    TextTable table = new TextTable();
    for (Result result : results) {
      String outcome = result.outcome().name().replace('_', ' ');
      table.add(
          result.failed() ? outcome : outcome.toLowerCase(Locale.ROOT),
          result.subject(),
          result.rule(),
          result.detail());
    }
    Output.print(shell, table.lines("", shell.columns()));
    long failed = results.stream().filter(Result::failed).count();
    if (failed > 0) {
      throw new IllegalStateException(failed + " of " + results.size() + " checks failed");
    }
  }
}
