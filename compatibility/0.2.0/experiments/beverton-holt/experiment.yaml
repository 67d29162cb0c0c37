name: A Beverton-Holt stock that settles (2008, sections 3.2 and 4)
model:
  type: age-structured
  natural_mortality: 0.2
  catchability: [0.24, 0.36, 0.42]
  season_length: 2/3
  fecundity: [8, 10, 10]
  recruitment:
    type: beverton-holt
    beta: 0.0002
    alpha: 1
  plus_group: true
  f_before_spawning: 0
  m_before_spawning: 0
  catch_timing: year-round
effort: 8
simulate:
  initial_state: [3000, 1500, 300]
  until: 30
  start: 0
  step: 1
  seed: 1
  catch_noise: 0
  recruitment_noise: 0
  process_noise: 0
  catch_error: 0
  recruitment_error: 0
  catch_at_age: false
  sampled: false
  surveys: []
observers:
  - type: unknown-input
    initial_state: [4000, 1000, 100]
    name: unknown-input
  - type: unknown-input
    name: low-start
    initial_state: [1000, 300, 50]
  - type: unknown-input
    name: high-start
    initial_state: [6000, 2500, 600]
replicates: 2
sweep:
  effort: [6, 8]
