package dev.variate.cli;

import dev.variate.api.Distribution;
import dev.variate.api.EngineProvider;
import dev.variate.api.Parameter;
import dev.variate.api.Plugin;
import dev.variate.api.Support;
import dev.variate.api.VectorDistributionProvider;
import dev.variate.cli.io.Output;
import dev.variate.cli.io.Shell;
import dev.variate.registry.Configuration;
import dev.variate.registry.Family;
import dev.variate.registry.Registry;
import dev.variate.registry.Statistic;
import dev.variate.registry.cli.CliSupport;
import dev.variate.registry.streams.NumberText;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "describe",
    header =
        "Show a distribution's parameters, support and moments, or an engine's or profile's facts.",
    footer = {
      "  variate describe gamma",
      "  variate describe gamma 2 5",
      "  variate describe pcg64"
    })
final class DescribeCommand implements Subcommand {
  @Parameters(
      arity = "1..*",
      paramLabel = "NAME PARAM",
      completionCandidates = Candidates.Generators.class,
      description = "A name, with parameters for the support and moments.")
  private List<String> words = new ArrayList<>();

  @Mixin private final TruncateOption truncate = new TruncateOption();

  @Override
  public void run(Registry registry, Shell shell) throws IOException {
    String expression = ShellWords.expression(words, registry);
    String name = CliSupport.nameOf(expression);
    boolean hasArguments = CliSupport.hasArguments(expression);
    Optional<VectorDistributionProvider> vectors = CliSupport.vectorFamily(registry, expression);
    if (vectors.isPresent()) {
      Output.print(shell, vectors(vectors.get(), registry, expression, shell));
      return;
    }
    List<Plugin> others = new ArrayList<>(registry.engines());
    others.addAll(ProfileFacts.all(registry));
    List<Plugin> families = new ArrayList<>();
    registry.families().forEach(family -> families.add(family.provider()));
    registry.profiles().forEach(profile -> families.addAll(profile.ownDistributions()));
    Optional<Plugin> other = find(others, name).filter(found -> find(families, name).isEmpty());
    if (other.isPresent()) {
      if (hasArguments || truncate.limits != null) {
        throw new IllegalArgumentException(
            other.get().name()
                + " is no distribution, so it takes no parameters and no --truncate");
      }
      Output.print(
          shell,
          other.get() instanceof EngineProvider engine
              ? engine(engine, shell)
              : profile((ProfileFacts) other.get(), shell));
      return;
    }
    boolean known = find(families, name).isPresent();
    if (!known && CliSupport.isArithmetic(expression)) {
      Output.print(shell, distribution(registry, expression, shell));
      return;
    }
    if (!known && !name.contains(":")) {
      families.addAll(registry.vectorFamilies());
      throw unknown(name, families, others);
    }
    Family family = registry.family(name);
    List<String> lines = family(family, registry, shell);
    lines.add("");
    if (hasArguments || family.parameters().stream().allMatch(Parameter::isOptional)) {
      lines.addAll(distribution(registry, expression, shell));
    } else {
      lines.add("Give the parameters to see the support and the moments.");
    }
    Output.print(shell, lines);
  }

  private List<String> vectors(
      VectorDistributionProvider family, Registry registry, String expression, Shell shell) {
    List<String> lines =
        heading(VectorFacts.signature(family), family, parameters(family.parameters()), shell);
    lines.add("");
    if (CliSupport.hasArguments(expression)
        || family.parameters().stream().allMatch(Parameter::isOptional)) {
      Configuration law = truncate.apply(Configuration.fromExpression(expression));
      lines.addAll(
          VectorFacts.moments(registry.vectorDistribution(law)).lines("  ", shell.columns()));
    } else {
      lines.add("Give the parameters to see the dimension and the moments.");
    }
    return lines;
  }

  private List<String> distribution(Registry registry, String expression, Shell shell) {
    String title;
    try {
      title = registry.expression(registry.distribution(expression));
    } catch (IllegalStateException noAccessors) {
      title = expression;
    }
    List<String> lines = new ArrayList<>();
    lines.add(title + (truncate.limits == null ? "" : " truncated to " + truncate.limits));
    lines.addAll(moments(truncate.distribution(registry, expression)).lines("  ", shell.columns()));
    return lines;
  }

  private static Optional<Plugin> find(List<Plugin> plugins, String name) {
    return plugins.stream()
        .filter(
            plugin ->
                Stream.concat(Stream.of(plugin.name()), plugin.aliases().stream())
                    .map(CliSupport::key)
                    .anyMatch(CliSupport.key(name)::equals))
        .findFirst();
  }

  private static IllegalArgumentException unknown(
      String name, List<Plugin> families, List<Plugin> others) {
    List<String> known =
        Stream.concat(families.stream(), others.stream()).map(Plugin::name).toList();
    return new IllegalArgumentException(CliSupport.unknownPlugin("name", name, known));
  }

  private static List<String> profile(ProfileFacts profile, Shell shell) {
    TextTable facts =
        new TextTable()
            .add("default engine", profile.engine())
            .add("distributions", String.join(", ", profile.distributions()));
    return heading(profile.name(), profile, facts, shell);
  }

  private static List<String> heading(String title, Plugin plugin, TextTable facts, Shell shell) {
    if (!plugin.aliases().isEmpty()) {
      facts.add("also called", String.join(", ", plugin.aliases()));
    }
    List<String> lines =
        TextTable.wrap(
            "",
            plugin.summary().isEmpty() ? title : title + ": " + plugin.summary(),
            "    ",
            shell.columns());
    lines.addAll(facts.lines("  ", shell.columns()));
    return lines;
  }

  private static List<String> engine(EngineProvider engine, Shell shell) {
    TextTable facts =
        new TextTable()
            .add("period", engine.period())
            .add("state", EngineFacts.stateSize(engine))
            .add("abilities", EngineFacts.abilities(engine))
            .add("weaknesses", engine.weaknesses());
    return heading(engine.name(), engine, facts, shell);
  }

  private static TextTable parameters(List<Parameter> parameters) {
    TextTable facts = new TextTable();
    for (Parameter parameter : parameters) {
      String fallback =
          parameter.defaultValue().isPresent()
              ? "; default " + NumberText.of(parameter.defaultValue().getAsDouble())
              : "";
      String meaning = parameter.meaning().isEmpty() ? "" : parameter.meaning() + "; ";
      String aliases =
          parameter.aliases().isEmpty() ? "" : "; also " + String.join(", ", parameter.aliases());
      facts.add(parameter.name(), meaning + parameter.rule() + fallback + aliases);
    }
    return facts;
  }

  private static List<String> family(Family family, Registry registry, Shell shell) {
    TextTable facts = parameters(family.parameters());
    CliSupport.spellings(family).forEach(spelling -> facts.add("or give", spelling));
    Stream<String> profiles =
        ProfileFacts.all(registry).stream()
            .filter(p -> p.distributions().contains(family.name()))
            .map(ProfileFacts::name);
    facts.add("profiles", String.join(", ", profiles.toList()));
    return heading(family.toString(), family.provider(), facts, shell);
  }

  private static TextTable moments(Distribution distribution) {
    Support support = distribution.support();
    TextTable table =
        new TextTable()
            .add(
                "support",
                (distribution instanceof Distribution.Discrete ? "whole numbers from " : "from ")
                    + NumberText.of(support.lower())
                    + " to "
                    + NumberText.of(support.upper()));
    for (Statistic statistic : Statistic.values()) {
      table.add(
          statistic.name().toLowerCase(Locale.ROOT).replace('_', ' '),
          NumberText.of(statistic.of(distribution)));
    }
    return table;
  }
}
