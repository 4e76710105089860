package dev.variate.benchmarks.report;

import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One measured job. A time or target that does not apply is NaN. A row without a peer's time uses
 * {@code peer} for a remark.
 */
public record Row(
    String section,
    int jdk,
    String job,
    double time,
    String peer,
    double peerTime,
    double target,
    double commonsTime,
    double jdkTime) {

  /** A comparison made in this JVM. */
  public static Row of(
      String section, String job, double time, String peer, double peerTime, double target) {
    int jdk = Runtime.version().feature();
    return new Row(section, jdk, job, time, peer, peerTime, target, Double.NaN, Double.NaN);
  }

  /** A time with nothing beside it. */
  public static Row alone(String section, String job, double time, String remark) {
    return of(section, job, time, remark, Double.NaN, Double.NaN);
  }

  /** Reads what {@link #toLine} writes. Missing numbers at the end are NaN. */
  public static Row parse(String line) {
    String[] f = line.split("\t", -1);
    return new Row(
        f[0],
        Integer.parseInt(f[1]),
        f[2],
        number(f, 3),
        f[4],
        number(f, 5),
        number(f, 6),
        number(f, 7),
        number(f, 8));
  }

  /** The same with each peer's best time. */
  public Row withPeers(double commons, double platform) {
    return new Row(section, jdk, job, time, peer, peerTime, target, commons, platform);
  }

  /** The fields, with tabs between them. */
  public String toLine() {
    return Stream.of(
            section,
            Integer.toString(jdk),
            job,
            text(time),
            peer,
            text(peerTime),
            text(target),
            text(commonsTime),
            text(jdkTime))
        .collect(Collectors.joining("\t"));
  }

  /** Above 1 we are the faster. */
  double ratio() {
    return peerTime / time;
  }

  boolean misses() {
    return ratio() < target;
  }

  private static String text(double x) {
    return Float.toString((float) x);
  }

  private static double number(String[] fields, int index) {
    return index < fields.length ? Double.parseDouble(fields[index]) : Double.NaN;
  }
}
