name: Three stages from noisy monthly catches
model:
  type: continuous-stages
  aging: 0.8
  mortality: [0.5, 0.1, 0.05]
  competition: 0.2
  fecundity: [0.5, 0.5]
  efficiency: [10, 10]
  predation: [0.1, 0.1]
  catchability: [0.07, 0.15]
effort: 0.5
simulate:
  initial_state: [21, 20, 15]
  until: 20
  step: 1/12
  catch_noise: 0.1
  start: 0
  seed: 1
  recruitment_noise: 0
  process_noise: 0
  catch_error: 0
  recruitment_error: 0
  catch_at_age: false
  sampled: false
  surveys: []
observers:
  - type: kalman
    initial_state: [35, 40, 10]
    name: kalman
  - type: smoother
    initial_state: [35, 40, 10]
    name: smoother
  - type: high-gain
    theta: 1
    domain: [50, 42.8, 37]
    initial_state: [35, 40, 10]
    extension: true
    name: high-gain
  - type: luenberger
    initial_state: [35, 40, 10]
    name: luenberger
  - type: open-loop
    initial_state: [35, 40, 10]
    name: open-loop
solver:
  type: dormand-prince
  tolerance: 1e-9
  max_steps: 200000
