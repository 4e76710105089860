import org.jspecify.annotations.NullMarked;

/** An application. It requires the registry alone, and knows its plugins by name only. */
@NullMarked
module dev.variate.application {
  requires dev.variate.registry;
}
