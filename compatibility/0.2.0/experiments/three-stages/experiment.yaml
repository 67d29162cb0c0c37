name: Three stages under a varying effort (2010, section 4)
model:
  type: stage-structured
  natural_mortality: 0.2
  catchability: [0.24, 0.36, 0.42]
  season_length: 1/2
  catch_timing: season
  transition: [0.6, 0.7]
  fecundity: [2, 5, 7]
  recruitment:
    type: ricker
    beta: 0.0002
    alpha: 1
  plus_group: true
  f_before_spawning: 0
  m_before_spawning: 0
  newborn_survival: 1
effort: 3 + sin(t)
simulate:
  initial_state: [3000, 1500, 800]
  until: 40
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
    initial_state: [1500, 2500, 300]
    name: unknown-input
