package dev.variate.spark;

import dev.variate.registry.Registry;
import org.apache.spark.sql.SparkSessionExtensions;
import org.apache.spark.sql.SparkSessionExtensionsProvider;
import scala.runtime.BoxedUnit;

/**
 * Gives every session the SQL functions of {@link Variates#register}, with the plugins in the
 * session's jars. Name this class in {@code spark.sql.extensions}.
 */
public final class VariateExtensions implements SparkSessionExtensionsProvider {
  /** Spark calls this. */
  public VariateExtensions() {}

  @Override
  public BoxedUnit apply(SparkSessionExtensions extensions) {
    // A registry for each call, since ADD JAR may bring plugins at any time.
    new SqlFunctions(Registry::load).inject(extensions);
    return BoxedUnit.UNIT;
  }
}
