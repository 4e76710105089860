package dev.variate.cli;

import dev.variate.cli.io.Shell;
import dev.variate.registry.Registry;
import java.io.IOException;

/**
 * A command, with its arguments parsed into it. Bad usage is an {@link IllegalArgumentException};
 * anything else that it throws is a failure.
 */
interface Subcommand {
  void run(Registry registry, Shell shell) throws IOException;
}
