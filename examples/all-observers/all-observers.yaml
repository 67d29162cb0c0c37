# Every observer of a discrete model, on the stock of Ngom, Iggidr, Guiro and Ouahbi (2008), section 3.2, as the catch's error grows.
# continuous.yaml does the same for the stock of the 2009 paper, and has high-gain.
name: All the observers on the 2008 paper's stock
model:
  type: age-structured
  natural_mortality: 0.2
  catchability: [0.24, 0.36, 0.42]
  season_length: 2/3
  fecundity: [8, 10, 10]
  recruitment: {type: beverton-holt, beta: 0.0002}
effort: 8
simulate: {initial_state: [3000, 1500, 300], until: 30, recruitment_error: 0.4}
observers:
  - {type: open-loop, initial_state: &start [4000, 1000, 100]}
  - {type: unknown-input, initial_state: *start}
  - {type: first-class, initial_state: *start}
  - {type: luenberger, initial_state: *start}
  - {type: interval, catch_error: 0.5, recruitment_error: 0.4, domain: 7000}
  - kalman
  - unscented
  - moving-horizon
  - particle
  - smoother
replicates: 10
sweep: {simulate.catch_error: [0.01, 0.1, 0.5]}
