name: A constant F against a hockey stick
model:
  type: age-structured
  natural_mortality: [0.6, 0.35, 0.25, 0.2, 0.2, 0.2]
  catchability: [0.2, 0.7, 1, 1.3, 1.3, 1.3]
  stock_weight: [0.3, 0.9, 2.1, 3.8, 5.6, 8]
  maturity: [0, 0.2, 0.6, 0.9, 1, 1]
  recruitment:
    type: beverton-holt
    alpha: 1.5
    beta: 0.000005
  fbar: [2, 4]
  plus_group: true
  f_before_spawning: 0
  m_before_spawning: 0
  season_length: 1
  catch_timing: year-round
effort: 0.3 + 0.1 * sin(t / 3)
simulate:
  start: 2000
  until: 2024
  initial_state: [200000, 100000, 50000, 30000, 15000, 20000]
  recruitment_noise: 0.6
  process_noise: 0.1
  catch_at_age: true
  catch_noise: 0.15
  surveys:
    - timing: 0.2
      catchability: [0.01, 0.03, 0.05, 0.06, 0.06, 0]
      noise: 0.3
  step: 1
  seed: 1
  catch_error: 0
  recruitment_error: 0
  sampled: false
units:
  numbers: thousands
  weight: kg
observers:
  - type: smoother
    model:
      recruitment: null
    name: smoother
reference_points:
  blim: 200000
  btrigger: 500000
  average_years: 3
  spr: [0.4]
management:
  years: 2
  rule:
    type: constant-f
    f: 0.25
replicates: 2
sweep:
  management.rule:
    - type: constant-f
      f: 0.25
    - type: constant-f
      f: 0.45
    - type: hockey-stick
      f: 0.25
      trigger: btrigger
    - type: hockey-stick
      f: 0.45
      trigger: btrigger
