import org.jspecify.annotations.NullMarked;

/** Distributions as fields under Jackson 3. */
@NullMarked
@SuppressWarnings("module") // The digit at the end of the name is no version of ours.
module dev.variate.jackson3 {
  requires transitive dev.variate.registry;
  requires transitive tools.jackson.databind;

  exports dev.variate.jackson3;

  provides tools.jackson.databind.JacksonModule with
      dev.variate.jackson3.VariateJackson3Module;
}
