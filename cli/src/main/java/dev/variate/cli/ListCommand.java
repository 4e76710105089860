package dev.variate.cli;

import dev.variate.api.EngineProvider;
import dev.variate.cli.io.Output;
import dev.variate.cli.io.Shell;
import dev.variate.registry.Family;
import dev.variate.registry.Registry;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "list",
    header = "List the distributions, engines and profiles, and any broken plugins.",
    footer = {"  variate list", "  variate list engines", "  variate list problems --plugins lib"})
final class ListCommand implements Subcommand {
  /** From this width on, each fact of an engine has a column of its own. */
  private static final int WIDE_COLUMNS = 130;

  enum Section {
    DISTRIBUTIONS,
    VECTORS,
    ENGINES,
    PROFILES,
    PROBLEMS;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  @Parameters(
      arity = "0..1",
      paramLabel = "SECTION",
      description = "distributions, vectors, engines, profiles or problems.")
  private @Nullable Section only;

  @Override
  public void run(Registry registry, Shell shell) throws IOException {
    List<String> lines = new ArrayList<>();
    for (Section section : only == null ? Section.values() : new Section[] {only}) {
      List<String> rows = table(section, registry, shell.columns()).lines("  ", shell.columns());
      if (only != null || !rows.isEmpty()) {
        String name = section.name();
        lines.addAll(lines.isEmpty() ? List.of() : List.of(""));
        lines.add(name.charAt(0) + name.substring(1).toLowerCase(Locale.ROOT));
        lines.addAll(rows.isEmpty() ? List.of("  none") : rows);
      }
    }
    Output.print(shell, lines);
  }

  private static TextTable table(Section section, Registry registry, int columns) {
    TextTable table = new TextTable();
    switch (section) {
      case DISTRIBUTIONS -> {
        for (Family family : registry.families()) {
          table.add(family.toString(), family.provider().summary());
        }
      }
      case VECTORS ->
          registry
              .vectorFamilies()
              .forEach(family -> table.add(VectorFacts.signature(family), family.summary()));
      case ENGINES -> addEngines(table, registry, columns);
      case PROFILES -> ProfileFacts.all(registry).forEach(p -> table.add(p.name(), p.summary()));
      case PROBLEMS -> registry.problems().forEach(problem -> table.add(problem.message()));
    }
    return table;
  }

  private static void addEngines(TextTable table, Registry registry, int columns) {
    boolean wide = columns >= WIDE_COLUMNS;
    if (wide) {
      table.add("name", "period", "state", "abilities", "weaknesses");
    }
    for (EngineProvider engine : registry.engines()) {
      String state = EngineFacts.stateSize(engine);
      String abilities = EngineFacts.abilities(engine);
      if (wide) {
        table.add(engine.name(), engine.period(), state, abilities, engine.weaknesses());
      } else {
        table.add(engine.name(), "period %s; state %s".formatted(engine.period(), state));
        table.add("", "abilities: " + abilities);
        table.add("", "weaknesses: " + engine.weaknesses());
      }
    }
  }
}
