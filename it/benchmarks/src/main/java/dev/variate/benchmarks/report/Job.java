package dev.variate.benchmarks.report;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A distribution with the parameters at which it is timed. */
public record Job(String expression) {
  /** The ten jobs of the geometric mean and the chart. */
  public static final List<Job> HEADLINE =
      parse(
          """
          uniform(0, 1); normal(0, 1); exponential(1); gamma(2.5, 1); beta(2, 5); lognormal(0, 1)
          weibull(1.5, 2); levy(2, 5); poisson(50); binomial(100, 0.3)
          """);

  /**
   * The first 44 distributions, the headline first, and last the tables that suit the peers best.
   */
  public static final List<Job> ALL =
      Stream.concat(
              HEADLINE.stream(),
              parse(
                  """
                  gamma(0.3, 1); arcsine(0, 2); bates(5); betaprime(2.5, 5); cauchy(0, 1); chi(5)
                  chisquare(5); cosine(0, 1); erlang(3, 2); f(5, 10); folded-normal(1, 2)
                  frechet(2.5, 1, 0); gumbel(0, 1); hyperexponential([0.3, 0.7], [1, 5])
                  invgamma(2.5, 1); irwin-hall(12); kumaraswamy(2.5, 3.5); laplace(0, 1)
                  log-uniform(1, 100); logistic(0, 1); nakagami(2.5, 1); pareto(2.5, 1); rayleigh(2)
                  t(5); trapezoidal(0, 1, 3, 5); triangular(0, 4, 1); truncated-normal(-1, 2, 0, 1)
                  wald(1, 3); bernoulli(0.3); categorical([1, 2, 3, 4, 5, 6, 7, 8, 9]); discrete-uniform(1, 100)
                  geometric(0.2); hypergeometric(500, 200, 100); negative-binomial(5, 0.3)
                  zipf(1000, 1.2); poisson(4); poisson(1000); binomial(20, 0.3); categorical([1, 2, 3])
                  """)
                  .stream())
          .toList();

  /** The families beyond the first 44, which have a section of their own. */
  public static final List<Job> FURTHER =
      parse(
          """
          pert(80, 100, 150, 4); log-logistic(1, 2.5); lomax(2.5, 3); burr(2.5, 1.5, 2); gev(0, 1, 0.2)
          generalized-pareto(0, 1, 0.2); gompertz(0.01, 0.1); birnbaum-saunders(0.5, 2)
          generalized-gamma(2, 3.5, 1.5); generalized-normal(0, 1, 1.5); johnson-su(1, 2, 0, 1)
          johnson-sb(1, 2, 0, 1); half-normal(2); maxwell(2); logarithmic(0.9); logarithmic(0.9999)
          zeta(2.5); zeta(1.5); poisson-binomial([0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9])
          skew-normal(1, 2, 4); exgaussian(400, 50, 0.01); rice(2, 0.8); von-mises(0, 4)
          stable(1.5, 0.5, 1, 0); stable(1, 0.5, 1, 0); noncentral-chisquare(6, 4); noncentral-t(12, 1.8)
          noncentral-f(6, 24, 7); beta-binomial(50, 2, 4); beta-binomial(5000, 2, 4); skellam(1.6, 1.1)
          """);

  /** One of each composed law. They run before any timing, as the others do. */
  public static final List<Job> COMPOSED =
      parse(
          """
          constant(1); affine(t(5), 1, 2); mixture([1, 2], [chi(3), poisson(4)]); clamp(t(5), 0, 1)
          truncate(t(5), -1, 2); round(t(5)); floor(t(5)); ceil(t(5)); order-statistic(t(5), 1, 3)
          empirical([1.5, 2, 7]); histogram([0, 1, 5], [3, 1]); piecewise-linear([0, 1], [1, 2])
          """);

  /** The first job of that distribution. */
  public static Job named(String name) {
    return ALL.stream().filter(job -> job.name().equals(name)).findFirst().orElseThrow();
  }

  /** The numbers in a text, in order. */
  public static double[] numbers(String text) {
    return Pattern.compile("-?(Infinity|[0-9][0-9.eE+-]*)")
        .matcher(text)
        .results()
        .mapToDouble(match -> Double.parseDouble(match.group()))
        .toArray();
  }

  /** The distribution's name. */
  public String name() {
    return expression.substring(0, expression.indexOf('('));
  }

  /** The parameters, with lists flattened. */
  public double[] parameters() {
    return numbers(expression.substring(expression.indexOf('(')));
  }

  /** Whether it is one of {@link #HEADLINE}. */
  public boolean isHeadline() {
    return HEADLINE.contains(this);
  }

  /** How many times as fast as the fastest peer a fill beyond the headline should be. */
  public double target() {
    return switch (name()) {
      case "gamma" -> 1.8;
      case "poisson", "binomial", "categorical" -> 3;
      default -> 1.3;
    };
  }

  private static List<Job> parse(String text) {
    return Pattern.compile("; |\n").splitAsStream(text).map(Job::new).toList();
  }
}
