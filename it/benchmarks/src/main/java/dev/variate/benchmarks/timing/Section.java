package dev.variate.benchmarks.timing;

import dev.variate.benchmarks.report.Job;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;

/** The sections of the benchmark. Each runs in JVMs of its own, and reports rows of its name. */
public enum Section {
  HEADLINE(Jvm.PLAIN, 3, session -> new Sampling(session).headline()),
  DRAWS(Jvm.STEADY_HEAP, 3, SingleDraws::run),
  FILL(Jvm.PLAIN, session -> new Sampling(session.heated()).fill()),
  NEXT(Jvm.PLAIN, session -> new Sampling(session.heated()).next()),
  PARALLEL(Jvm.PLAIN, session -> new Scale(session.heated()).parallel()),
  SCALE(Jvm.STEADY_HEAP, session -> new Scale(session.heated()).run()),
  TYPED(Jvm.PLAIN, session -> new Sampling(session.heated()).typed()),
  COMPOSED(Jvm.PLAIN, session -> new ComposedLaws(session.heated(), "composed").run()),
  COMPOSED_AVX2(Jvm.AVX2, session -> new ComposedLaws(session.heated(), "composed-avx2").run()),
  FAMILIES(Jvm.PLAIN, session -> new Sampling(session.heated()).further("families")),
  FAMILIES_AVX2(Jvm.AVX2, session -> new Sampling(session.heated()).further("families-avx2")),
  INVERSION(Jvm.PLAIN, 3, session -> new WaysOfSampling(session).run()),
  FUNCTIONS(Jvm.STEADY_HEAP, session -> Functions.run(session.heated())),
  AVX2(Jvm.AVX2, session -> new Sampling(session.heated()).avx2()),
  VECTORS(Jvm.STEADY_HEAP, 3, session -> new VectorFills(session).run()),
  ENGINES(Jvm.STEADY_HEAP, Engines::run);

  /** How a measuring JVM is started. */
  public enum Jvm {
    /** With no flags. */
    PLAIN(""),
    /** For jobs that allocate. A growing heap would charge them for the system's page faults. */
    STEADY_HEAP("-Xms64m -Xmx64m -XX:+AlwaysPreTouch"),
    /** Without AVX-512. It is left out on a processor that lacks that anyway. */
    AVX2("-XX:UseAVX=2");

    private final String flags;

    Jvm(String flags) {
      this.flags = flags;
    }

    /** The flags of the {@code java} command. */
    public List<String> flags() {
      return flags.isEmpty() ? List.of() : List.of(flags.split(" ", -1));
    }
  }

  private final Jvm jvm;
  private final int forks;

  @SuppressWarnings("ImmutableEnumChecker") // The bodies are lambdas that capture nothing.
  final Consumer<Session> body;

  Section(Jvm jvm, Consumer<Session> body) {
    this(jvm, 1, body);
  }

  Section(Jvm jvm, int forks, Consumer<Session> body) {
    this.jvm = jvm;
    this.forks = forks;
    this.body = body;
  }

  /** The name on the command line and in rows. */
  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** How its JVMs are started. */
  public Jvm jvm() {
    return jvm;
  }

  /** In how many JVMs each job is measured. */
  public int forks() {
    return forks;
  }

  /** The jobs that must not share a JVM; none if all of the section's may. */
  public List<String> separateJobs() {
    return switch (this) {
      case HEADLINE -> Job.HEADLINE.stream().map(Job::expression).toList();
      case ENGINES -> Engines.names();
      default -> List.of();
    };
  }
}
