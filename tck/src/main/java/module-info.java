import org.jspecify.annotations.NullMarked;

/** The conformance kit. Only its JUnit front needs JUnit. */
@NullMarked
module dev.variate.tck {
  requires transitive dev.variate.registry;
  requires static org.junit.jupiter.api;

  exports dev.variate.tck;
}
