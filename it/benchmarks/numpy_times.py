"""Prints NumPy's nanoseconds a value for those of the given expressions that it has a method for."""

import ast
import sys
import timeit

try:
    import numpy as np
except ImportError:
    print("python3 has no NumPy, so it is left out", file=sys.stderr)
    sys.exit()

# Larger than the JVM's arrays, so that the cost of a Python call does not show.
SIZE = 32768
rng = np.random.Generator(np.random.SFC64(1))
out = np.empty(SIZE)

# The jobs of uniform, normal, exponential, gamma, cauchy and pareto have the standard scale.
METHODS = {
    "uniform": lambda a, b: rng.random(out=out),
    "normal": lambda mu, sigma: rng.standard_normal(out=out),
    "exponential": lambda rate: rng.standard_exponential(out=out),
    "gamma": lambda shape, rate: rng.standard_gamma(shape, out=out),
    "cauchy": lambda x0, scale: rng.standard_cauchy(SIZE),
    "pareto": lambda shape, scale: rng.pareto(shape, SIZE) + 1,
    "erlang": lambda k, rate: rng.gamma(k, 1 / rate, SIZE),
    "weibull": lambda k, scale: scale * rng.weibull(k, SIZE),
    "t": lambda v: rng.standard_t(v, SIZE),
    "triangular": lambda a, b, c: rng.triangular(a, c, b, SIZE),
    "discrete-uniform": lambda a, b: rng.integers(a, b + 1, SIZE),
    "hypergeometric": lambda size, good, n: rng.hypergeometric(good, size - good, n, SIZE),
}
SAME = "beta binomial chisquare f geometric gumbel laplace logistic lognormal negative-binomial poisson rayleigh wald"
for name in SAME.split():
    METHODS[name] = lambda *p, method=getattr(rng, name.replace("-", "_")): method(*p, SIZE)

for expression in sys.argv[1:]:
    name, _, rest = expression.partition("(")
    if name in METHODS:
        parameters = ast.literal_eval("[" + rest[:-1] + "]")
        seconds = min(timeit.repeat(lambda: METHODS[name](*parameters), number=1, repeat=30))
        print("numpy", 0, expression, f"{seconds / SIZE * 1e9:.3f}", "NumPy " + np.__version__, sep="\t")
