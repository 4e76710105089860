"""Records random calls of NumPy, Python's random and R as rows for LibraryCallsTest.

usage: library-calls.py SEED PROGRAMS LENGTH > rows.jsonl

Each library gets PROGRAMS programs of mixed calls, whose arrays hold up to LENGTH values, and a
tenth as many configurations for each distribution. It needs NumPy and Rscript.
"""

import json
import math
import random
import re
import subprocess
import sys

import numpy as np

seed, PROGRAMS, LENGTH = map(int, sys.argv[1:])
pick = random.Random(seed)


def around(low, high, *edges):
    """A log-uniform number, or an edge between two methods, or a neighbour of that edge."""
    if edges and pick.random() < 0.4:
        edge = float(pick.choice(edges))
        return pick.choice([edge, edge, math.nextafter(edge, 0), math.nextafter(edge, math.inf)])
    return float(f"{math.exp(pick.uniform(math.log(low), math.log(high))):.4g}")


def count(high, *edges):
    """A log-uniform integer from 1, or one near an edge or a power of two."""
    chance = pick.random()
    if edges and chance < 0.3:
        return max(1, pick.choice(edges) + pick.randint(-1, 1))
    if chance > 0.8:
        return min(high, max(1, 2 ** pick.randrange(high.bit_length()) + pick.randint(-1, 6)))
    return int(math.exp(pick.uniform(0, math.log(high))))


def location():
    return pick.choice([0.0, round(pick.uniform(-9, 9), 2)])


def scale():
    return around(1e-3, 1e3)


def shape():
    return around(0.002, 1e5, 1, 2, 3.686, 13.022) if pick.random() < 0.5 else around(0.1, 20, 1)


def degrees():
    return around(0.1, 1e4, 1, 2)


def probability(least=1e-9):
    return min(1.0, pick.choice([around(least, 1, 0.5, 1 / 3, 1), round(pick.uniform(0.01, 1), 3)]))


def kappa():
    return around(1e-10, 1e8, 1e-8, 1e-6, 1e-5, 1e6) if pick.random() < 0.6 else around(0.1, 50)


def mean():
    return pick.choice([0.0, around(1e-3, 1e11, 10), around(1, 100, 10), around(10, 40)])


def interval():
    low = location()
    return [low, low + scale()]


def triangle():
    low, high = interval()
    return [low, pick.choice([low, high, pick.uniform(low, high)]), high]


def trials():
    if pick.random() < 0.1:
        return pick.choice([[0, 0.3], [0, 0.8], [7, 0.0], [7, 1.0], [60, 0.5], [120, 0.75], [59, 0.5]])
    return [count(pick.choice([300, 10**5, 2 * 10**9, 10**11]), 2**31 - 1), probability()]


def urn():
    good, bad = (count(pick.choice([40, 10**4, 10**9 - 1])) - pick.randint(0, 1) for _ in "ab")
    bad += good + bad == 0
    drawn = min(good + bad, count(good + bad + 1, 10))
    return [good, bad, pick.choice([drawn, max(1, good + bad - drawn)])]


def weights(most=None):
    n = count(most or 10 * LENGTH, *([200] if LENGTH > 20 and not most else []))
    draw = pick.choice([lambda: pick.randrange(5), lambda: 1, lambda: around(1e-4, 1), lambda: around(1, 3)])
    return pick.sample([float(draw()) for _ in range(n - 1)] + [1.0], n)


def size(most=LENGTH):
    return pick.choice([min(1, most), pick.randint(0, most), most])


def bounds():
    width = count(2**64 - 1, 2**32)
    low = pick.randint(-(2**63), 2**63 - 1 - width) if width > 2**52 else pick.randint(-9, 9)
    return [low, low + width]


def same(name):
    return lambda *arguments: (name, arguments)


def pair(first, second):
    return lambda: [first(), second()]


def one(only):
    return lambda: [only()]


# For each method: its arguments, and our name and parameters for them.
NUMPY = {
    "random": (list, same("uniform")),
    "uniform": (interval, same("uniform")),
    "standard_normal": (list, same("normal")),
    "normal": (pair(location, scale), same("normal")),
    "lognormal": (lambda: [location(), around(0.01, 9)], same("lognormal")),
    "standard_exponential": (list, same("exponential")),
    "exponential": (one(scale), lambda s: ("exponential", [1 / s])),
    "standard_gamma": (one(shape), lambda k: ("gamma", [k, 1])),
    "gamma": (pair(shape, scale), lambda k, s: ("gamma", [k, 1 / s])),
    "beta": (pair(shape, shape), same("beta")),
    "chisquare": (one(degrees), same("chisquare")),
    "noncentral_chisquare": (pair(degrees, mean), same("noncentral-chisquare")),
    "f": (pair(degrees, degrees), same("f")),
    "noncentral_f": (lambda: [degrees(), degrees(), mean()], same("noncentral-f")),
    "standard_t": (one(degrees), same("t")),
    "standard_cauchy": (list, same("cauchy")),
    "gumbel": (pair(location, scale), same("gumbel")),
    "laplace": (pair(location, scale), same("laplace")),
    "logistic": (pair(location, scale), same("logistic")),
    "pareto": (lambda: [around(0.1, 100)], lambda a: ("lomax", [a, 1])),
    "rayleigh": (one(scale), same("rayleigh")),
    "triangular": (triangle, lambda a, c, b: ("triangular", [a, b, c])),
    "vonmises": (pair(location, kappa), same("von-mises")),
    "wald": (lambda: [around(0.01, 10), around(0.5, 1e3)], same("wald")),
    "weibull": (lambda: [around(0.1, 100)], lambda k: ("weibull", [k, 1])),
    "binomial": (trials, same("binomial")),
    "geometric": (one(probability), None),
    "hypergeometric": (urn, lambda good, bad, n: ("hypergeometric", [good + bad, good, n])),
    "logseries": (lambda: [1 - around(1e-6, 0.999)], same("logarithmic")),
    "negative_binomial": (lambda: [shape(), probability(1e-5)], same("negative-binomial")),
    "poisson": (one(mean), same("poisson")),
    "zipf": (lambda: [1 + around(0.4, 1000)], same("zeta")),
}
PYTHON = {
    "random": (list, same("uniform")),
    "uniform": (interval, same("uniform")),
    "gauss": (pair(location, scale), same("normal")),
    "normalvariate": (pair(location, scale), same("normalvariate")),
    "lognormvariate": (lambda: [location(), around(0.01, 9)], same("lognormal")),
    "expovariate": (one(scale), same("exponential")),
    "gammavariate": (pair(shape, scale), lambda k, s: ("gamma", [k, 1 / s])),
    "betavariate": (pair(shape, shape), same("beta")),
    "paretovariate": (lambda: [around(0.1, 100)], lambda a: ("pareto", [a, 1])),
    "weibullvariate": (lambda: [scale(), around(0.1, 100)], lambda s, k: ("weibull", [k, s])),
    "triangular": (lambda: [(t := triangle())[0], t[2], t[1]], same("triangular")),
    "vonmisesvariate": (pair(location, kappa), same("von-mises")),
    "randint": (lambda: [-3, count(2**52) - 4], same("discrete-uniform")),
}
R = {
    "runif": (interval, same("uniform")),
    "rnorm": (pair(location, scale), same("normal")),
    "rlnorm": (lambda: [location(), around(0.01, 9)], same("lognormal")),
    "rexp": (one(scale), same("exponential")),
    "rgamma": (pair(shape, scale), same("gamma")),
    "rbeta": (pair(shape, shape), same("beta")),
    "rchisq": (pair(degrees, mean), same("noncentral-chisquare")),
    "rt": (one(degrees), same("t")),
    "rf": (pair(degrees, degrees), same("f")),
    "rcauchy": (pair(location, scale), same("cauchy")),
    "rlogis": (pair(location, scale), same("logistic")),
    "rweibull": (lambda: [around(0.1, 100), scale()], same("weibull")),
    "rbinom": (trials, same("binomial")),
    "rpois": (one(mean), same("poisson")),
    "rgeom": (one(probability), same("geometric")),
    "rnbinom": (lambda: [shape(), probability(1e-5)], same("negative-binomial")),
}

# Calls whose parameters leave one value, and which may or may not draw.
DEGENERATE = {
    "numpy": [("normal", [1.0, 0.0]), ("gamma", [0.0, 1.0]), ("gamma", [2.0, 0.0]), ("weibull", [0.0]),
              ("uniform", [2.0, 2.0]), ("exponential", [0.0]), ("logseries", [0.0]), ("gumbel", [1.0, 0.0]),
              ("vonmises", [1.0, 0.0]), ("rayleigh", [0.0])],
    "python": [("gauss", [1.0, 0.0]), ("triangular", [2.0, 2.0, 2.0]), ("triangular", [5.0, 1.0]),
               ("expovariate", [-2.0]), ("uniform", [3.0, 1.0]), ("vonmisesvariate", [1.0, 0.0])],
    "r": [("rnorm", [1.0, 0.0]), ("runif", [2.0, 2.0]), ("rgamma", [0.0]), ("rchisq", [0.0]), ("rlnorm", [1.0, 0.0]),
          ("rchisq", [0.0, 3.0]), ("rcauchy", [1.0, 0.0]), ("rlogis", [1.0, 0.0]), ("rweibull", [2.0, 0.0])],
}


def distribution(table, library):
    if pick.random() < 0.05:
        return pick.choice(DEGENERATE[library])
    method = pick.choice(list(table))
    return method, table[method][0]()


def positives(w):
    return sum(each > 0 for each in w)


def numpy_call(legacy):
    if pick.random() < 0.7:
        method, arguments = distribution(NUMPY, "numpy")
        return method, arguments + pick.choice([[], [size()]])
    n = count(10**5 if legacy else 10**12, 10_000)
    w = weights()
    p = [each / sum(w) for each in w]
    return pick.choice([
        ("randint" if legacy else "integers", bounds() + pick.choice([[], [size()]])),
        ("permutation", [size()]),
        ("shuffle", [size()]),
        ("choice", [count(2**62), size(), True]),
        ("choice", [n, min(n, pick.choice([size(), 200 + pick.randint(0, 1) if LENGTH > 20 else 1])), False]),
        ("choice", [len(p), size(), True, p]),
        ("choice", [len(p), size(positives(p)), False, p]),
    ])


def python_call():
    if pick.random() < 0.6:
        return distribution(PYTHON, "python")
    low, high = bounds()
    n = count(2**62, 21, 85, 277) if pick.random() < 0.5 else count(2000)
    w = weights()
    return pick.choice([
        ("getrandbits", [count(200, 32, 64) - 1]),
        ("randint", [low, high]),
        ("randrange", [low, high, count(2**40)]),
        ("randrange", [high, low, -count(2**40)]),
        ("shuffle", [size()]),
        ("choice", [count(1000)]),
        ("choices", [count(2**53), size()]),
        ("choices", [len(w), w, size()]),
        ("sample", [n, min(n, pick.choice([size(), 5, 6]))]),
    ])


def r_call():
    if pick.random() < 0.7:
        method, arguments = distribution(R, "r")
        return method, [size()] + arguments
    n = count(4_500_000_000_000_000, 10**7 + 1) if pick.random() < 0.3 else count(10**5)
    w = weights()
    return "sample", pick.choice([
        [count(LENGTH)],
        [n, size(), True],
        [n, min(n, size()), False],
        [len(w), size(), True, w],
        [len(w), size(positives(w)), False, w],
    ])


def run(rng, method, arguments):
    """The result of a call of NumPy or Python. A first argument n may stand for range(n)."""
    if method == "shuffle":
        rng.shuffle(items := list(range(arguments[0])))
        return items
    if isinstance(rng, random.Random) and method in ("choice", "choices", "sample"):
        population, *rest = [range(arguments[0])] + arguments[1:]
        keywords = {"k": rest.pop()} if rest else {}
        return np.array(getattr(rng, method)(population, *rest, **keywords), dtype=object).ravel().tolist()
    return np.array(getattr(rng, method)(*arguments), dtype=object).ravel().tolist()


def r_literal(value):
    if isinstance(value, list):
        return "c(" + ",".join(map(r_literal, value)) + ")"
    return str(value).upper() if isinstance(value, bool) else float(value).hex()


def run_r(programs):
    """The results of each call of each (seed, calls), from one R process."""
    lines = ['show <- function(x) cat(sprintf("%.17g", as.double(x)), "\\n")']
    for start, calls in programs:
        lines.append(f"set.seed({start})")
        for method, arguments in calls:
            name = "sample.int" if method == "sample" else method
            lines.append(f"show({name}(" + ",\n".join(map(r_literal, arguments)).replace(",0x", ",\n0x") + "))")
    output = subprocess.run(["Rscript", "-"], input="\n".join(lines), text=True, stdout=subprocess.PIPE, check=True)
    results = iter(output.stdout.splitlines())
    return [[[json.loads(x) for x in next(results).split()] for _ in calls] for _, calls in programs]


def new_seed(profile):
    if profile == "r":
        return pick.randint(-(2**31) + 1, 2**31 - 1)
    if profile == "python":
        text = "".join(pick.choices("ab é日🎲\0", k=pick.randrange(30)))
        return pick.choice([text, pick.getrandbits(count(300)) * pick.choice([1, -1])])
    words = [pick.getrandbits(32) for _ in range(count(5))]
    return pick.choice([words, pick.getrandbits(32 if profile == "numpy-legacy" else count(200))])


def results(profile, programs):
    if profile == "r":
        return run_r(programs)
    start = {"numpy": np.random.default_rng, "numpy-legacy": np.random.RandomState, "python": random.Random}[profile]
    return [[run(rng, *call) for call in calls] for rng, calls in ((start(s), c) for s, c in programs)]


def write(row):
    print(json.dumps(row, separators=(",", ":"), default=int))


def record(profile, table, call, uniform):
    # The last uniform pins the number of words that a program has used.
    programs = [(new_seed(profile), [call() for _ in range(12)] + [uniform]) for _ in range(PROGRAMS)]
    for i, ((start, calls), values) in enumerate(zip(programs, results(profile, programs))):
        named = [[re.sub("_(.)", lambda m: m[1].upper(), method), arguments] for method, arguments in calls]
        write({"id": f"{profile}/program/{i}", "profile": profile, "seed": start, "calls": named, "results": values})

    cases = [(m, table[m][0]()) for m in table if table[m][1] for _ in range(max(1, PROGRAMS // 10))]
    repeat = {
        "python": lambda method, arguments: [(method, arguments)] * LENGTH,
        "r": lambda method, arguments: [(method, [LENGTH] + arguments)],
    }.get(profile, lambda method, arguments: [(method, arguments + [LENGTH])])
    programs = [(new_seed(profile), repeat(*case)) for case in cases]
    for i, ((method, arguments), (start, _), values) in enumerate(zip(cases, programs, results(profile, programs))):
        name, parameters = table[method][1](*arguments)
        config = {"name": name, "params": list(parameters), "profile": profile, "seed": start}
        write({"id": f"{profile}/{name}/{i}", "config": config, "values": sum(values, [])})


record("numpy", NUMPY, lambda: numpy_call(False), ("random", []))
record("numpy-legacy", NUMPY, lambda: numpy_call(True), ("random", []))
record("python", PYTHON, python_call, ("random", []))
record("r", R, r_call, ("runif", [1]))
