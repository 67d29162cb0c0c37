name: A fished zone beside a reserve (2009, section 3)
model:
  type: zones
  growth: [0.7, 0.5]
  capacity: [10, 2.2]
  catchability: [0.25, 0]
  migration:
    - [0, 0.2]
    - [0.1, 0]
effort: 0.9
simulate:
  initial_state: [3, 2]
  until: 10
  step: 0.01
  start: 0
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
  - type: high-gain
    theta: 4
    initial_state: [8, 1]
    domain: [20, 20]
    extension: true
    name: high-gain
  - type: luenberger
    poles: [-1, -2]
    initial_state: [8, 1]
    name: luenberger
  - type: open-loop
    initial_state: [8, 1]
    name: open-loop
solver:
  type: dormand-prince
  tolerance: 1e-9
  max_steps: 200000
