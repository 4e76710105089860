package dev.variate.spark.cluster;

import dev.variate.registry.Generator;
import dev.variate.registry.Options;
import dev.variate.registry.Registry;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.spark.sql.SparkSession;

/** Draws from a plugin in every way, and writes a line a row to the file that it is given. */
public final class ClusterJob {
  private ClusterJob() {}

  public static void main(String[] args) throws IOException {
    try (SparkSession spark = SparkSession.builder().getOrCreate()) {
      Generator captured = Registry.load().generator("dice(20)", Options.defaults().seed(42));
      long driver = ProcessHandle.current().pid();
      List<String> lines =
          spark
              .sql(
                  """
                  SELECT id, value, variate_sample('dice(6)', 42, id),
                    variate_sample('dice', 42, id, id + 1)
                  FROM variate_frame('dice(6)', 42, 200, 4)
                  """)
              .javaRDD()
              .map(
                  row ->
                      row.mkString(" ")
                          + " "
                          + captured.child(row.getLong(0)).nextLong()
                          + (ProcessHandle.current().pid() == driver ? " driver" : " executor"))
              .collect();
      Files.write(Path.of(args[0]), lines);
    }
  }
}
