#!/usr/bin/env python3
"""Prints reference values for truncated distributions, from mpmath and the textbook densities.

    python3 it/scripts/truncation-rows.py > it/suite/src/test/resources/truncation.tsv
"""
from mpmath import mp, mpf, exp, log, loggamma, quad, fsum, sqrt, inf, pi

mp.dps = 40


def gamma(a, b):
    return lambda x: exp(a * log(b) + (a - 1) * log(x) - b * x - loggamma(a))


def student(v):
    return lambda x: (1 + x * x / v) ** (-mpf(v + 1) / 2)


def poisson(mean):
    return lambda k: exp(k * log(mean) - loggamma(k + 1))


def binomial(n, p):
    return lambda k: exp(k * log(mpf(p) / (1 - mpf(p))) - loggamma(k + 1) - loggamma(n - k + 1))


# The expression, its density but for a constant, the limits with breaks between, and a point.
CONTINUOUS = [
    ("gamma(2.5, 1)", gamma(2.5, 1), [1, 4], 3),
    ("gamma(3, 2)", gamma(3, 2), [600, 601, 605, 630, inf], 602),
    ("gamma(200, 1)", gamma(200, 1), [0, 0.5, 0.9, 0.99, 1], 0.9),
    ("gamma(0.5, 1)", gamma(0.5, 1), [0, 1e-6, 1e-3], 1e-6),
    ("gamma(5, 1)", gamma(5, 1), [4.5, 4.500001], 4.5000002),
    ("t(5)", student(5), [1000, 2000, 1e4, 1e5, inf], 1e4),
    ("t(6)", student(6), [-inf, -100, -10, -1, 0.5], -1),
    ("cauchy(0, 1)", student(1), [-10, 0, 10, 100, 1e3, 1e4, 1e5, 1e6], 1e3),
    ("levy(0, 1)", lambda x: exp(-1 / (2 * x)) / x**1.5, [1e-4, 1.9e-4, 1.99e-4, 2e-4], 1.99e-4),
    ("lognormal(0, 2)", lambda x: exp(-log(x) ** 2 / 8) / x, [10**k for k in range(3, 24)], 10**4),
    ("laplace(1, 2)", lambda x: exp(-abs(x - 1) / 2), [0.9, 1, 1.3], 1),
    ("beta(0.5, 0.5)", lambda x: 1 / (pi * sqrt(x * (1 - x))), [0.9, 0.99, 1], 0.99),
]

# The expression, its probabilities, the limits, where a sum may stop, and a point.
DISCRETE = [
    ("poisson(3)", poisson(3), 500, inf, 560, 501),
    ("poisson(3)", poisson(3), 1, inf, 80, 2),
    ("poisson(1000000)", poisson(10**6), 1000500, 1000520, 1000520, 1000503),
    ("binomial(1000000, 0.3)", binomial(10**6, 0.3), 280000, 281000, 281000, 280990),
    ("zipf(1000000000, 1.5)", lambda k: mpf(k) ** -1.5, 10000, 14000, 14000, 10010),
]


def rows(expression, density, lower, upper, x, total):
    """total(f, upto) integrates or sums f from the lower limit on."""
    unit = density(mpf(x))
    mass = total(lambda t: density(t) / unit, upper) * unit
    expect = lambda f: total(lambda t: f(t) * density(t) / mass, upper)
    mean = expect(lambda t: t)
    deviation = sqrt(expect(lambda t: (t - mean) ** 2))
    cdf = total(lambda t: density(t) / mass, x)
    values = [
        density(mpf(x)) / mass,
        cdf,
        1 - cdf,
        mean,
        deviation**2,
        expect(lambda t: ((t - mean) / deviation) ** 3),
        expect(lambda t: ((t - mean) / deviation) ** 4) - 3,
        expect(lambda t: -log(density(t) / mass)),
    ]
    numbers = [repr(float(v)).replace("inf", "Infinity") for v in [lower, upper, x] + values]
    print("\t".join([expression] + numbers))


print("expression\tlower\tupper\tx\tpdf\tcdf\tsf\tmean\tvariance\tskewness\tkurtosis\tentropy")
for expression, density, breaks, x in CONTINUOUS:
    breaks = [float(b) for b in breaks]
    integral = lambda f, upto: quad(f, [mpf(b) for b in breaks if b < upto] + [mpf(upto)])
    rows(expression, density, breaks[0], breaks[-1], x, integral)
for expression, density, lower, upper, last, x in DISCRETE:
    table = {k: density(k) for k in range(lower, last + 1)}
    summed = lambda f, upto: fsum(f(k) for k in table if k <= upto)
    rows(expression, lambda k: table[int(k)], lower, upper, x, summed)
