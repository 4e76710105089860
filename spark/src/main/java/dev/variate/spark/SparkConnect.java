package dev.variate.spark;

import org.apache.spark.sql.SparkSession;

/**
 * Turns away the clients of Spark Connect, which have no Catalyst to build plans with. Each public
 * call comes here first, since our other classes cannot even be loaded on such a client.
 */
final class SparkConnect {
  private static final String CLASSIC = "org.apache.spark.sql.classic.SparkSession";

  private SparkConnect() {}

  /** Refuses a session that is not a classic one. */
  static void refuse(SparkSession spark) {
    if (!classicSession().isInstance(spark)) {
      throw refusal();
    }
  }

  /** For the calls that take no session. */
  static void refuse() {
    classicSession();
  }

  private static Class<?> classicSession() {
    try {
      return Class.forName(CLASSIC, false, SparkConnect.class.getClassLoader());
    } catch (ClassNotFoundException clientOnly) {
      throw refusal();
    }
  }

  private static IllegalArgumentException refusal() {
    return new IllegalArgumentException(
        "over Spark Connect, name VariateExtensions in the server's spark.sql.extensions and call"
            + " variate_frame, variate_sample and the other functions in SQL");
  }
}
