package dev.variate.cli;

import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The commands, and the parser for them. */
final class Commands {
  static final String PLUGINS = "--plugins";

  static final List<String> NAMES =
      List.of(
          "sample",
          "bytes",
          "eval",
          "describe",
          "plot",
          "fit",
          "list",
          "shuffle",
          "pick",
          "text",
          "uuid",
          "check",
          "schema",
          "completion");

  private Commands() {}

  private static Subcommand subcommand(String name) {
    return switch (name) {
      case "sample" -> new SampleCommand();
      case "bytes" -> new BytesCommand();
      case "eval" -> new EvalCommand();
      case "describe" -> new DescribeCommand();
      case "plot" -> new PlotCommand();
      case "fit" -> new FitCommand();
      case "list" -> new ListCommand();
      case "shuffle" -> new ShuffleCommand();
      case "pick" -> new PickCommand();
      case "text" -> new TextCommand();
      case "uuid" -> new UuidCommand();
      case "check" -> new CheckCommand();
      case "schema" -> new SchemaCommand();
      default -> new CompletionCommand();
    };
  }

  /** If the arguments start with a command, only its options are built, which halves start-up. */
  static CommandLine parser(List<String> arguments) {
    CommandSpec root = withCommonOptions(CommandSpec.create().name("variate"));
    root.addOption(
        OptionSpec.builder("-V", "--version")
            .versionHelp(true)
            .description("Print the version.")
            .build());
    root.version("variate " + version());
    root.usageMessage()
        .header("Fast, accurate and exactly reproducible random numbers.")
        .footer(
            "  variate sample normal 0 1 --seed 42 -n 5",
            "  variate eval quantile \"beta(2,5)\" 0.1 0.9",
            "  variate plot gamma 2 5",
            "  variate fit calls.csv --column wait",
            "  variate sample --help",
            "",
            "The exit code is 2 for bad usage or input, and 1 for a failure.");
    boolean named = !arguments.isEmpty() && NAMES.contains(arguments.get(0));
    for (String name : named ? arguments.subList(0, 1) : NAMES) {
      root.addSubcommand(name, withCommonOptions(CommandSpec.forAnnotatedObject(subcommand(name))));
    }
    // Arguments such as -inf or "@home" are data; OptionScanner refuses misspelt options.
    return new CommandLine(root)
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setUnmatchedOptionsArePositionalParams(true);
  }

  private static CommandSpec withCommonOptions(CommandSpec spec) {
    spec.usageMessage()
        .sortOptions(false)
        .abbreviateSynopsis(true)
        .synopsisHeading("%nUsage: ")
        .optionListHeading("%nOptions:%n")
        .commandListHeading("%nCommands:%n")
        .footerHeading("%nExamples:%n");

    return spec.addOption(
            OptionSpec.builder(PLUGINS)
                .type(Path[].class)
                .arity("1")
                .paramLabel("PATH")
                .description("Also use the plugins in this jar, or in this folder's jars.")
                .build())
        .addOption(
            OptionSpec.builder("-h", "--help")
                .usageHelp(true)
                .description("Print this help.")
                .build());
  }

  private static String version() {
    String version = Commands.class.getPackage().getImplementationVersion();
    return version == null ? "(unpackaged)" : version;
  }
}
