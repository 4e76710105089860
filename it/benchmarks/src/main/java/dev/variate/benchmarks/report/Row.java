package dev.variate.benchmarks.report;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One measured job. A number that does not apply is NaN. A row without a peer's time uses {@code
 * peer} for a remark.
 *
 * @param leastRatio the least ratio among the JVMs, if the job ran in several
 * @param greatestRatio the greatest of those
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
    double jdkTime,
    double leastRatio,
    double greatestRatio) {
  private static final double NONE = Double.NaN;

  /** A comparison made in this JVM. */
  public static Row of(
      String section, String job, double time, String peer, double peerTime, double target) {
    return of(section, Runtime.version().feature(), job, time, peer, peerTime, target);
  }

  static Row of(
      String section,
      int jdk,
      String job,
      double time,
      String peer,
      double peerTime,
      double target) {
    return new Row(section, jdk, job, time, peer, peerTime, target, NONE, NONE, NONE, NONE);
  }

  /** A time with nothing beside it. */
  public static Row alone(String section, String job, double time, String remark) {
    return of(section, job, time, remark, NONE, NONE);
  }

  /** Of one job's rows from several JVMs, the one with the median ratio, and the spread. */
  public static Row median(List<Row> forks) {
    List<Row> sorted = forks.stream().sorted(Comparator.comparingDouble(Row::ratio)).toList();
    Row r = sorted.get((sorted.size() - 1) / 2);
    return sorted.size() == 1
        ? r
        : r.with(
            r.commonsTime, r.jdkTime, sorted.get(0).ratio(), sorted.get(sorted.size() - 1).ratio());
  }

  /** Reads what {@link #toLine} writes. Missing numbers at the end are NaN. */
  public static Row parse(String line) {
    String[] f = line.split("\t", -1);
    return of(f[0], Integer.parseInt(f[1]), f[2], number(f, 3), f[4], number(f, 5), number(f, 6))
        .with(number(f, 7), number(f, 8), number(f, 9), number(f, 10));
  }

  /** The same with each peer's best time. */
  public Row withPeers(double commons, double platform) {
    return with(commons, platform, leastRatio, greatestRatio);
  }

  private Row with(double commons, double platform, double least, double greatest) {
    return new Row(
        section, jdk, job, time, peer, peerTime, target, commons, platform, least, greatest);
  }

  /** The fields, with tabs between them. */
  public String toLine() {
    return Stream.concat(
            Stream.of(section, Integer.toString(jdk), job, text(time), peer),
            Stream.of(peerTime, target, commonsTime, jdkTime, leastRatio, greatestRatio)
                .map(Row::text))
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
    return index < fields.length ? Double.parseDouble(fields[index]) : NONE;
  }
}
