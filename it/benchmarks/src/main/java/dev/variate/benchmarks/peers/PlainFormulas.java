package dev.variate.benchmarks.peers;

/**
 * What a user writes on top of a uniform U, a normal Z and an exponential E. Parameters are
 * captured one by one, so that the JIT sees them as constants.
 */
final class PlainFormulas {
  private PlainFormulas() {}

  static void add(Ways ways, String name, double[] parameters, Basics r) {
    double a = parameters[0];
    double b = parameters[Math.min(1, parameters.length - 1)];
    double c = parameters[Math.min(2, parameters.length - 1)];
    double d = parameters[parameters.length - 1];
    double overA = 1 / a;
    double overB = 1 / b;
    int n = (int) a;
    switch (name) {
      // These three jobs have the standard parameters, so no scaling is charged to the peers.
      case "uniform" -> ways.formula("nextDouble", r.uniform());
      case "normal" -> ways.formula("ziggurat", r.normal());
      case "exponential" -> ways.formula("ziggurat", r.exponential());
      case "arcsine" -> {
        ways.formula("cos U", () -> a + (b - a) * (0.5 - 0.5 * Math.cos(Math.PI * r.u())));
        ways.formula(
            "Z^2 / (Z^2 + Z^2)",
            () -> {
              double x = square(r.z());
              return a + (b - a) * x / (x + square(r.z()));
            });
      }
      case "bates" -> ways.formula("sum of U", () -> sum(r, n) * overA);
      case "irwin-hall" -> ways.formula("sum of U", () -> sum(r, n));
      case "cauchy" -> {
        ways.formula("tan U", () -> a + b * Math.tan(Math.PI * (r.u() - 0.5)));
        ways.formula("Z / Z", () -> a + b * r.z() / r.z());
      }
      case "cosine" ->
          ways.formula(
              "U, kept or reflected",
              () -> {
                double x = r.u() - 0.5;
                boolean keep = 2 * r.u() - 1 <= Math.cos(Math.PI * x);
                return a + b * (keep ? x : Math.copySign(1, x) - x);
              });
      case "folded-normal" -> ways.formula("abs Z", () -> Math.abs(a + b * r.z()));
      case "frechet" -> {
        ways.formula("exp log E", () -> c + b * power(r.e(), -overA));
        ways.formula("pow E", () -> c + b * Math.pow(r.e(), -overA));
        ways.formula("strict exp log E", () -> c + b * strictPower(r.e(), -overA));
      }
      case "gumbel" -> ways.formula("log E", () -> a - b * Math.log(r.e()));
      case "hyperexponential" ->
          ways.formula("E over a chosen rate", () -> r.e() * (r.u() < a ? 1 / c : 1 / d));
      case "kumaraswamy" -> {
        ways.formula("exp log exp E", () -> power(1 - Math.exp(-overB * r.e()), overA));
        ways.formula("pow exp E", () -> Math.pow(1 - Math.exp(-overB * r.e()), overA));
        ways.formula(
            "strict exp log exp E", () -> strictPower(1 - StrictMath.exp(-overB * r.e()), overA));
      }
      case "laplace" -> {
        ways.formula("E - E", () -> a + b * r.e() - b * r.e());
        ways.formula("signed E", () -> a + b * r.e() * (r.words().getAsLong() >> 63 | 1));
      }
      case "levy" -> ways.formula("1 / Z^2", () -> a + b / square(r.z()));
      case "log-uniform" -> {
        double span = Math.log(b / a);
        ways.formula("exp U", () -> a * Math.exp(span * r.u()));
        ways.formula("strict exp U", () -> a * StrictMath.exp(span * r.u()));
      }
      case "logistic" -> {
        ways.formula("log of odds", () -> a + b * Math.log(1 / r.u() - 1));
        ways.formula("log (E / E)", () -> a + b * Math.log(odds(r.e(), r.e())));
      }
      case "lognormal" -> {
        ways.formula("exp Z", () -> Math.exp(a + b * r.z()));
        ways.formula("strict exp Z", () -> StrictMath.exp(a + b * r.z()));
      }
      case "pareto" -> {
        ways.formula("exp E", () -> b * Math.exp(overA * r.e()));
        ways.formula("strict exp E", () -> b * StrictMath.exp(overA * r.e()));
      }
      case "rayleigh" -> ways.formula("sqrt E", () -> a * Math.sqrt(2 * r.e()));
      case "trapezoidal" -> ways.formula("inversion", () -> trapezoid(r.u(), a, b, c, d));
      case "triangular" -> {
        ways.formula("inversion", () -> trapezoid(r.u(), a, c, c, b));
        ways.formula(
            "min and max of U",
            () -> {
              double u = r.u();
              double v = r.u();
              return a + (b - c) * Math.min(u, v) + (c - a) * Math.max(u, v);
            });
      }
      case "truncated-normal" ->
          ways.formula(
              "Z until inside",
              () -> {
                double x;
                do {
                  x = c + d * r.z();
                } while (x < a || x > b);
                return x;
              });
      case "wald" ->
          ways.formula(
              "Michael-Schucany-Haas",
              () -> {
                double y = a * square(r.z());
                double x = a + 0.5 * a * overB * (y - Math.sqrt(y * (4 * b + y)));
                return r.u() * (a + x) <= a ? x : a * a / x;
              });
      case "weibull" -> {
        ways.formula("exp log E", () -> b * power(r.e(), overA));
        ways.formula("pow E", () -> b * Math.pow(r.e(), overA));
        ways.formula("strict exp log E", () -> b * strictPower(r.e(), overA));
      }
      case "bernoulli" -> {
        long limit = (long) (a * 0x1p53);
        ways.wholeFormula(
            "compare a word", () -> (int) (((r.words().getAsLong() >>> 11) - limit) >>> 63));
      }
      case "discrete-uniform" -> {
        int count = (int) (b - a + 1);
        ways.wholeFormula("nextInt", () -> n + r.below().applyAsInt(count));
      }
      case "geometric" -> {
        double scale = -1 / Math.log1p(-a);
        ways.wholeFormula("floor E", () -> (int) (scale * r.e()));
      }
      default -> {}
    }
  }

  private static double square(double x) {
    return x * x;
  }

  private static double odds(double x, double y) {
    return x / y;
  }

  /** {@code StrictMath.exp} is plain Java, which on some processors beats the intrinsic. */
  private static double strictPower(double x, double exponent) {
    return StrictMath.exp(exponent * Math.log(x));
  }

  private static double power(double x, double exponent) {
    return Math.exp(exponent * Math.log(x));
  }

  private static double sum(Basics r, int terms) {
    double sum = 0;
    for (int i = 0; i < terms; i++) {
      sum += r.u();
    }
    return sum;
  }

  private static double trapezoid(double u, double a, double b, double c, double d) {
    double width = d + c - a - b;
    double area = u * width;
    if (area < b - a) {
      return a + Math.sqrt(area * (b - a));
    }
    return width - area < d - c ? d - Math.sqrt((width - area) * (d - c)) : 0.5 * (area + a + b);
  }
}
