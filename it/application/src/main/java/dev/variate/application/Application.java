package dev.variate.application;

import dev.variate.api.EngineProvider;
import dev.variate.distributions.everyday.Rand;
import dev.variate.registry.Generator;
import dev.variate.registry.Options;
import dev.variate.registry.Registry;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Uses whatever in the library depends on how classes are loaded, and prints what it got. */
public final class Application {
  private static final Options SEEDED = Options.defaults().seed(7);

  private Application() {}

  /** Prints lines that must be the same however the application was packaged. */
  public static void main(String[] args) throws IOException, ClassNotFoundException {
    Registry registry = Registry.load();
    report(registry).forEach(System.out::println);
    for (Generator generator : generators(registry)) {
      System.out.println("deserialized " + (travelled(generator).next() == generator.next()));
    }
  }

  static List<String> report(Registry registry) {
    List<String> lines = new ArrayList<>();
    for (Generator generator : generators(registry)) {
      Generator resumed = registry.fromJSON(Objects.requireNonNull(generator.toJSON()));
      lines.add(generator.name() + " " + Double.toHexString(resumed.next()));
    }
    for (EngineProvider engine : registry.engines()) {
      Options options = engine.isSeedable() ? SEEDED : Options.defaults();
      long word = registry.engine(engine.name(), options).nextLong();
      lines.add(engine.name() + (engine.isSeedable() ? " " + word : ""));
    }
    lines.add("distributions " + registry.families());
    lines.add("entropy " + (float) registry.distribution("gamma(2, 5)").entropy());
    lines.add("uuid " + Rand.seeded(7).uuid());
    lines.add("problems " + registry.problems());
    return lines;
  }

  private static List<Generator> generators(Registry registry) {
    Options plugged = SEEDED.prng("xoroshiro64ss");
    return List.of(
        registry.generator("levy(2, 5)", SEEDED),
        registry.generator("normal", SEEDED.profile("numpy")),
        registry.generator("gompertz(0.5, 2)", plugged),
        registry.generator(registry.distribution("gompertz(0.5, 2)").truncate(1, 2), plugged),
        registry.generator("normal", SEEDED.profile("classic")));
  }

  private static Generator travelled(Generator generator)
      throws IOException, ClassNotFoundException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(generator);
    }
    try (ObjectInputStream in =
        new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray()))) {
      return (Generator) in.readObject();
    }
  }
}
