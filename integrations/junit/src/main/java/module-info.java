import org.jspecify.annotations.NullMarked;

/** Replayable random streams for JUnit tests, and assertions of fit. */
@NullMarked
module dev.variate.junit {
  requires transitive dev.variate.registry;
  requires transitive org.junit.jupiter.api;
  requires dev.variate.tck;

  exports dev.variate.junit;
}
