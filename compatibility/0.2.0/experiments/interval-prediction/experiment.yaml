name: Bounds under noise, with a prediction
model:
  type: age-structured
  natural_mortality: 0.2
  catchability: [0.24, 0.36, 0.42]
  fecundity: 5
  recruitment:
    type: beverton-holt
    beta: 0.0002
    alpha: 1
  plus_group: false
  f_before_spawning: 0
  m_before_spawning: 0
  season_length: 1
  catch_timing: year-round
effort: 8/3
simulate:
  initial_state: [1000, 800, 300]
  until: 25
  catch_error: 0.05
  recruitment_error: 0.2
  start: 0
  step: 1
  seed: 1
  catch_noise: 0
  recruitment_noise: 0
  process_noise: 0
  catch_at_age: false
  sampled: false
  surveys: []
observers:
  - type: interval
    catch_error: 0.05
    recruitment_error: 0.2
    predict: 5
    method: auto
    max_boxes: 500000
    name: interval
    initial_state: [1339.4567189496515, 578.2575612483517, 181.27575444223504]
