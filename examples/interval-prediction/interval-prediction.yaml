# The interval paper's stock under noise: catches are off by up to 5%, and recruits by up to 20%.
# The bounds go on for five years after the last catch, which is the use that the paper's conclusion names.
name: Bounds under noise, with a prediction
model:
  type: age-structured
  natural_mortality: 0.2
  catchability: [0.24, 0.36, 0.42]
  fecundity: 5
  recruitment: {type: beverton-holt, beta: 0.0002}
  plus_group: false
effort: 8/3
simulate: {initial_state: [1000, 800, 300], until: 25, catch_error: 0.05, recruitment_error: 0.2}
observers:
  - {type: interval, catch_error: 0.05, recruitment_error: 0.2, predict: 5}
