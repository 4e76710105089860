#!/usr/bin/env python3
"""Prints reference values for truncated distributions, from mpmath and the textbook densities.

    python3 it/scripts/truncation-rows.py > it/suite/src/test/resources/truncation.tsv

Every law is cut to near, one-sided, narrow and far windows. The tests keep every third window;
the argument "all" prints each of them.
"""
import math
import sys

from mpmath import binomial, cos, exp, fsum, inf, log, loggamma, mp, mpf, pi, sqrt
from mpmath.calculus.quadrature import GaussLegendre

mp.dps = 60
RULE = GaussLegendre(mp).calc_nodes(3, mp.prec)
SMALL = mpf(10) ** -19


def gamma(a, b):
    return lambda x: (a - 1) * log(x) - b * x


def beta(a, b):
    return lambda x: (a - 1) * log(x) + (b - 1) * log(1 - x)


def student(v):
    return lambda x: -(mpf(v) + 1) / 2 * log(1 + x * x / v)


def normal(mu, sigma):
    return lambda x: -(((x - mu) / sigma) ** 2) / 2


def lognormal(sigma):
    return lambda x: -((log(x) / sigma) ** 2) / 2 - log(x)


def wald(mu, shape):
    return lambda x: -1.5 * log(x) - shape * (x / mu - 1) ** 2 / (2 * x)


def uniform_sum(n, scale=1):
    def density(x):
        x = min(x * scale, n - x * scale)
        return log(fsum((-1) ** k * math.comb(n, k) * (x - k) ** (n - 1) for k in range(int(x) + 1)))

    return density


def poisson(mean):
    return lambda k: k * log(mean) - loggamma(k + 1)


def trials(n, p):
    return lambda k: k * log(mpf(p) / (1 - mpf(p))) - loggamma(k + 1) - loggamma(n - k + 1)


def failures(r, p):
    return lambda k: loggamma(k + r) - loggamma(k + 1) + k * log(1 - mpf(p))


# The expression, its log density but for a constant, its support with any kinks between, its
# middle, its spread, and the order from which the moments of its tails diverge.
CONTINUOUS = [
    ("arcsine(2, 5)", lambda x: -log((x - 2) * (5 - x)) / 2, [2, 5], 3.5, 1),
    ("bates(3)", uniform_sum(3, 3), [0, mpf(1) / 3, mpf(2) / 3, 1], 0.5, 0.2),
    ("beta(0.5, 0.5)", beta(0.5, 0.5), [0, 1], 0.5, 0.3),
    ("beta(2, 3)", beta(2, 3), [0, 1], 0.4, 0.2),
    ("beta(3000, 5000)", beta(3000, 5000), [0, 1], 0.375, 0.005),
    ("betaprime(2, 3)", lambda x: log(x) - 5 * log(1 + x), [0, inf], 0.6, 0.5, 3),
    ("cauchy(0, 1)", student(1), [-inf, inf], 0, 1, 1),
    ("chi(3)", lambda x: 2 * log(x) - x * x / 2, [0, inf], 1.5, 0.7),
    ("chisquare(1)", gamma(0.5, 0.5), [0, inf], 0.5, 0.6),
    ("cosine(1, 2)", lambda x: 2 * log(cos(pi * (x - 1) / 4)), [-1, 3], 1, 0.7),
    ("erlang(3, 2)", gamma(3, 2), [0, inf], 1.3, 0.8),
    ("exponential(2)", gamma(1, 2), [0, inf], 0.4, 0.5),
    ("f(5, 9)", lambda x: 1.5 * log(x) - 7 * log(9 + 5 * x), [0, inf], 1, 0.8, 4.5),
    ("folded-normal(1, 2)", lambda x: log(1 + exp(-x / 2)) - (x - 1) ** 2 / 8, [0, inf], 1.5, 1),
    ("frechet(2.5, 1, 0)", lambda x: -3.5 * log(x) - x**-2.5, [0, inf], 1.1, 0.6, 2.5),
    ("gamma(2, 1)", gamma(2, 1), [0, inf], 1.7, 1.4),
    ("gamma(0.0625, 1)", gamma(0.0625, 1), [0, inf], 0.01, 0.02),
    ("gamma(200, 1)", gamma(200, 1), [0, inf], 200, 14),
    ("gumbel(1, 2)", lambda x: (1 - x) / 2 - exp((1 - x) / 2), [-inf, inf], 1, 1),
    ("hyperexponential([1, 3], [1, 8])", lambda x: log(exp(-x) + 24 * exp(-8 * x)), [0, inf], 0.2, 0.3),
    ("invgamma(3.5, 2)", lambda x: -4.5 * log(x) - 2 / x, [0, inf], 0.6, 0.4, 3.5),
    ("irwin-hall(4)", uniform_sum(4), [0, 1, 2, 3, 4], 2, 0.6),
    ("kumaraswamy(2, 0.5)", lambda x: log(x) - log(1 - x * x) / 2, [0, 1], 0.7, 0.2),
    ("laplace(1, 2)", lambda x: -abs(x - 1) / 2, [-inf, 1, inf], 1, 2),
    ("levy(0, 1)", lambda x: -1 / (2 * x) - 1.5 * log(x), [0, inf], 2, 2, 0.5),
    ("log-uniform(1, 1000)", lambda x: -log(x), [1, 1000], 30, 20),
    ("logistic(1, 2)", lambda x: (1 - x) / 2 - 2 * log(1 + exp((1 - x) / 2)), [-inf, inf], 1, 3),
    ("lognormal(0, 2)", lognormal(2), [0, inf], 1, 1.5),
    ("lognormal(0, 0.0625)", lognormal(0.0625), [0, inf], 1, 0.06),
    ("nakagami(2, 3)", lambda x: 3 * log(x) - 2 * x * x / 3, [0, inf], 1.6, 0.6),
    ("normal(0, 1)", normal(0, 1), [-inf, inf], 0, 1),
    ("normal(1000000, 0.25)", normal(10**6, 0.25), [-inf, inf], 1e6, 0.25),
    ("pareto(1.5, 2)", lambda x: -2.5 * log(x), [2, inf], 3, 1.5, 1.5),
    ("rayleigh(2)", lambda x: log(x) - x * x / 8, [0, inf], 2.3, 1.3),
    ("t(3)", student(3), [-inf, inf], 0, 1, 3),
    ("t(5)", student(5), [-inf, inf], 0, 1, 5),
    ("trapezoidal(0, 1, 3, 7)", lambda x: log(min(x, 1, (7 - x) / 4)), [0, 1, 3, 7], 2.8, 1.5),
    ("triangular(0, 10, 3)", lambda x: log(min(x / 3, (10 - x) / 7)), [0, 3, 10], 3, 2),
    ("truncated-normal(-1, 50, 0, 1)", normal(0, 1), [-1, 50], 0.2, 0.8),
    ("uniform(2, 5)", lambda x: mpf(0), [2, 5], 3.5, 1),
    ("wald(1, 3)", wald(1, 3), [0, inf], 0.9, 0.5),
    ("weibull(0.5, 2)", lambda x: -log(x) / 2 - sqrt(x / 2), [0, inf], 1, 1.5),
    ("weibull(3, 2)", lambda x: 2 * log(x) - (x / 2) ** 3, [0, inf], 1.8, 0.6),
]

WEIGHTS = [4, 2, 0, 0, 3, 1, 0, 5, 1e-30, 0, 2]
DISCRETE = [
    ("bernoulli(0.25)", trials(1, 0.25), [0, 1], 0, 1),
    ("binomial(20, 0.5)", trials(20, 0.5), [0, 20], 10, 3),
    ("binomial(1000000, 0.25)", trials(10**6, 0.25), [0, 10**6], 250000, 400),
    (f"categorical({WEIGHTS})", lambda k: log(WEIGHTS[int(k)]), [0, 10], 4, 4),
    ("discrete-uniform(-300, 700)", lambda k: mpf(0), [-300, 700], 200, 250),
    ("geometric(0.5)", failures(1, 0.5), [0, inf], 1, 2),
    ("geometric(0.03125)", failures(1, 0.03125), [0, inf], 20, 30),
    ("hypergeometric(500, 200, 100)", lambda k: log(binomial(200, k) * binomial(300, 100 - k)), [0, 100], 40, 4),
    ("negative-binomial(2.5, 0.25)", failures(2.5, 0.25), [0, inf], 6, 5),
    ("poisson(3)", poisson(3), [0, inf], 3, 2),
    ("poisson(100000)", poisson(10**5), [0, inf], 10**5, 300),
    ("zipf(3000, 1.5)", lambda k: -1.5 * log(k), [1, 3000], 3, 4),
]

# Windows that are always kept: the law as above, with the limits in place of middle and spread.
SPECIAL = [
    ("gamma(2, 1)", gamma(2, 1), [0, inf], 0, 3),
    ("gamma(200, 1)", gamma(200, 1), [0, inf], 0, 1),
    ("gamma(3, 2)", gamma(3, 2), [0, inf], 600, inf),
    ("irwin-hall(100)", uniform_sum(100), [0, 100], 50, 50.001),
    ("laplace(1, 2)", lambda x: -abs(x - 1) / 2, [-inf, 1, inf], 0.99, 1.03),
    ("levy(0, 1)", lambda x: -1 / (2 * x) - 1.5 * log(x), [0, inf], 1e-4, 2e-4, 0.5),
    ("lognormal(0, 8)", lognormal(8), [0, inf], 1, inf),
    ("lognormal(0, 13)", lognormal(13), [0, inf], 1, inf),
    ("lognormal(0, 18)", lognormal(18), [0, inf], 1, inf),
    ("lognormal(0, 25)", lognormal(25), [0, inf], 1, inf),
    ("lognormal(0, 35)", lognormal(35), [0, inf], 1, inf),
    ("lognormal(0, 1)", lognormal(1), [0, inf], 1e100, inf),
    ("normal(0, 1)", normal(0, 1), [-inf, inf], 1e9, inf),
    ("normal(-1000000000, 1)", normal(-(10**9), 1), [-inf, inf], 0, inf),
    ("pareto(0.0009765625, 1)", lambda x: -(1 + 2**-10) * log(x), [1, inf], 2, inf, 2**-10),
    ("pareto(1.0625, 1)", lambda x: -2.0625 * log(x), [1, inf], 2, inf, 1.0625),
    ("t(4.0625)", student(4.0625), [-inf, inf], -inf, 1, 4.0625),
    ("wald(1e20, 1)", wald(1e20, 1), [0, inf], 1, inf),
]
SPECIAL_DISCRETE = [
    ("poisson(1000000)", poisson(10**6), [0, inf], 1000500, 1000520),
    ("zipf(1000000000, 1.5)", lambda k: -1.5 * log(k), [1, 10**9], 10000, 14000),
]


def windows(ends, middle, spread, discrete):
    narrow = 3 if discrete else 1e-7 * spread
    yield middle - spread / 2, middle + spread
    yield middle + spread / 3, inf
    yield -inf, middle - spread / 3
    yield middle + spread / 5, middle + spread / 5 + narrow
    yield middle - spread / 2, middle + 1e8 * spread
    for side, end in ((-1, ends[0]), (1, ends[-1])):
        for distance in (30, 1e3, 1e6, 1e10):
            start = middle + side * distance * spread
            yield sorted([start, side * inf])
            if distance in (30, 1e6):
                yield sorted([start, start + side * (narrow if discrete else spread / distance)])
        if abs(end) < inf:
            for width in (2, 40) if discrete else (1e-2 * spread, 1e-9 * spread):
                yield sorted([end, end - side * width])


def sums(points, centre):
    """Of (x, weight, log density): the weighted powers 0 to 4 of x - centre, and the log density."""
    total = [mpf(0)] * 6
    for x, weight, height in points:
        term = weight * exp(height) if height > -(10**6) else 0
        if term:
            total[5] += term * height
            for order in range(5):
                total[order] += term
                term *= x - centre
    return total


def reach(density, start, side, limit):
    """A distance from the start over which the log density changes by about 1, or as a power."""
    distance = min(limit, 1 + abs(start))
    change = lambda d: abs(density(start + side * d) - density(start + side * d / 2))
    while change(distance) > 1 and change(distance / 2) < 0.99 * change(distance):
        distance /= 2
    return distance


def integral(density, start, side, length, centre, orders):
    """The sums from the start over a length, by adaptive Gauss rules in the log of the distance."""
    total = [mpf(0)] * 6

    def rule(a, b):
        steps = [(exp((a + b) / 2 + (b - a) / 2 * t), w * abs(b - a) / 2) for t, w in RULE]
        return sums([(start + side * d, w * d, density(start + side * d)) for d, w in steps], centre)

    def small(part, whole):
        return all(abs(part[k]) <= SMALL * abs(whole[k]) for k in orders)

    def refine(a, b, coarse):
        left, right = rule(a, (a + b) / 2), rule((a + b) / 2, b)
        fine = [l + r for l, r in zip(left, right)]
        error = [(f - c) / 10**4 for f, c in zip(fine, coarse)]
        if small(error, [abs(t) + abs(f) for t, f in zip(total, fine)]):
            total[:] = [t + f for t, f in zip(total, fine)]
        else:
            refine(a, (a + b) / 2, left)
            refine((a + b) / 2, b, right)

    first = log(reach(density, start, side, length))
    for last in (log(abs(start)) - 110 if start else -inf, log(length)):
        a, width = first, 2
        while a != last:
            b = max(a - width, last) if last < first else min(a + width, last)
            before = list(total)
            refine(a, b, rule(a, b))
            if (total[0] or width > 1000) and small([t - s for t, s in zip(total, before)], total):
                break
            a, width = b, 2 * width
    return total


def continuous(density, ends, middle, lower, upper, index):
    breaks = sorted({lower, upper} | {mpf(b) for b in ends + [middle] if lower < b < upper})
    inside = lambda b: b + (1 if b == lower else -1) * (abs(b) + min(upper - lower, 1)) * mpf(10) ** -45
    peak = max((b for b in breaks if abs(b) < inf), key=lambda b: density(inside(b)))
    side = -1 if peak == upper else 1
    room = upper - peak if side > 0 else peak - lower
    x = mpf(float(peak + side * reach(density, peak, side, 0.37 * room)))
    unit = density(x if x != peak else inside(x))
    scaled = lambda t: density(t) - unit
    orders = [k for k in range(5) if k < index]
    breaks = sorted(set(breaks) | {x})
    parts = []
    for a, b in zip(breaks, breaks[1:]):
        for start, side in ((a, 1), (b, -1)):
            if abs(start) < inf and (b - a == inf or start in (x, peak) or scaled((a + b) / 2) > -1000):
                parts.append((b, integral(scaled, start, side, (b - a) / 2, peak, orders)))
    return x, peak, scaled, parts


def discrete(density, middle, lower, upper):
    peak = min(max(mpf(middle), lower), upper)
    inward = -1 if peak == upper else 1
    while density(peak) == -inf:
        peak += inward
    unit = density(peak)
    scaled = lambda k: density(k) - unit
    points = []
    for k, step in ((peak, 1), (peak - 1, -1)):
        while lower <= k <= upper and not -inf < (height := scaled(k)) < -90:
            points.append((k, 1, height))
            k += step
    x = min(k for k, _, height in points if height > -1)
    parts = [(x, [p for p in points if p[0] <= x]), (inf, [p for p in points if p[0] > x])]
    return x, peak, scaled, [(end, sums(part, peak)) for end, part in parts]


def row(is_discrete, expression, density, ends, middle, limits, index=inf):
    lower, upper = mpf(max(limits[0], ends[0])), mpf(min(limits[1], ends[-1]))
    index = index if upper - lower == inf else inf
    if is_discrete:
        x, centre, scaled, parts = discrete(density, middle, mp.ceil(lower), mp.floor(upper))
    else:
        x, centre, scaled, parts = continuous(density, ends, middle, lower, upper, index)
    mass = fsum(part[0] for _, part in parts)
    _, m1, m2, m3, m4, height = (fsum(part[k] for _, part in parts) / mass for k in range(6))
    side, variance = 1 if upper == inf else -1, m2 - m1**2
    spread = index > 2 and variance > 0
    third = m3 - 3 * m1 * m2 + 2 * m1**3
    fourth = m4 - 4 * m1 * m3 + 6 * m1**2 * m2 - 3 * m1**4
    values = [
        exp(scaled(x)) / mass,
        fsum(part[0] for end, part in parts if end <= x) / mass,
        fsum(part[0] for end, part in parts if end > x) / mass,
        centre + m1 if index > 1 else side * inf,
        variance if index > 2 else inf,
        mp.nan if not spread else third / variance**1.5 if index > 3 else side * inf,
        mp.nan if not spread else fourth / variance**2 - 3 if index > 4 else inf,
        log(mass) - height,
    ]
    numbers = [repr(float(v)).replace("inf", "Infinity").replace("nan", "NaN") for v in [*limits, x, *values]]
    print("\t".join([expression] + numbers), flush=True)


print("expression\tlower\tupper\tx\tpdf\tcdf\tsf\tmean\tvariance\tskewness\tkurtosis\tentropy")
for is_discrete, laws in ((False, SPECIAL), (True, SPECIAL_DISCRETE)):
    for expression, density, ends, lower, upper, *index in laws:
        row(is_discrete, expression, density, ends, max(lower, -1), (lower, upper), *index)
count = 0
for is_discrete, laws in ((False, CONTINUOUS), (True, DISCRETE)):
    for expression, density, ends, middle, spread, *index in laws:
        for limits in windows(ends, middle, spread, is_discrete):
            lower, upper = max(limits[0], ends[0]), min(limits[1], ends[-1])
            if is_discrete:
                lower, upper = mp.ceil(lower), mp.floor(upper)
            nearest = mpf(min(max(middle, lower), upper))
            # Beyond that, 60 digits do not resolve the log density.
            if lower < upper and (is_discrete or abs(density(nearest)) < 1e32):
                count += 1
                if count % 3 == 0 or "all" in sys.argv:
                    row(is_discrete, expression, density, ends, middle, limits, *index)
