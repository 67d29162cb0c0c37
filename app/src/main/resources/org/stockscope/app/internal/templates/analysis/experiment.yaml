# The new analysis, on the estimate of a simulated stock.
name: A stock with the analysis __name__
model:
  type: age-structured
  natural_mortality: 0.2
  catchability: [0.24, 0.36, 0.42]
  fecundity: [3, 5, 5]
  recruitment: {type: beverton-holt, beta: 0.0002}
effort: 2 + t / 10
simulate: {initial_state: [3000, 1500, 300], until: 20, recruitment_noise: 0.3, catch_noise: 0.05}
observers: [{type: smoother}]
__name__: true
