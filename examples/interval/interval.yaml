# The interval moving-horizon paper, section 2.3 and Figure 1. It gives no start and no tolerance: these are chosen.
name: Guaranteed bounds on three ages (the interval paper, Figure 1)
model:
  type: age-structured
  natural_mortality: 0.2
  catchability: [0.24, 0.36, 0.42]
  fecundity: 5
  recruitment: {type: beverton-holt, beta: 0.0002}
  plus_group: false
effort: 8/3
simulate: {initial_state: [1000, 800, 300], until: 30}
observers:
  - {type: interval, name: paper, method: bisection, horizon: 3, tolerance: 1}
  - {type: interval}
