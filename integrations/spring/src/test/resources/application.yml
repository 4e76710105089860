shop:
  spend: 5 + lognormal(mean=20, sd=8)
  arrivals:
    name: poisson(4)
    seed: 1
  weight: {name: normal, params: [70, 12], truncate: [0, null]}
  inputs:
    seed: ${SEED:42}
    generators:
      cost: triangular(80, 150, 100)
      delay: gamma(2, scale=3)
    correlation: [[cost, delay, 0.6]]
