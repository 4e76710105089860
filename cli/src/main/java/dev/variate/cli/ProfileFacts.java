package dev.variate.cli;

import dev.variate.api.Plugin;
import dev.variate.api.Profile;
import dev.variate.registry.Family;
import dev.variate.registry.Registry;
import dev.variate.registry.cli.CliSupport;
import java.util.ArrayList;
import java.util.List;

/** What there is to say of a profile. The default one is no plugin, but is shown like the rest. */
record ProfileFacts(
    String name, List<String> aliases, String summary, String engine, List<String> distributions)
    implements Plugin {

  static List<ProfileFacts> all(Registry registry) {
    List<ProfileFacts> all = new ArrayList<>();
    all.add(
        new ProfileFacts(
            CliSupport.DEFAULT_PROFILE,
            List.of(),
            "Our own methods, and the default: one word gives one value",
            CliSupport.DEFAULT_ENGINE,
            registry.families().stream().map(Family::name).toList()));
    for (Profile p : registry.profiles()) {
      all.add(
          new ProfileFacts(
              p.name(), p.aliases(), p.summary(), p.defaultEngine(), p.distributions()));
    }
    return all;
  }
}
