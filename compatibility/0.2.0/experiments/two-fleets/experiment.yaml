name: Artisanal and industrial fleets on one stock
model:
  type: age-structured
  natural_mortality: 0.3
  stock_weight: [0.1, 0.35, 0.7, 1.1, 1.6]
  maturity: [0, 0.3, 0.8, 1, 1]
  recruitment:
    type: beverton-holt
    alpha: 4
    beta: 0.00003
  fbar: [2, 4]
  plus_group: true
  f_before_spawning: 0
  m_before_spawning: 0
  season_length: 1
  catch_timing: year-round
fleets:
  - name: artisanal
    effort: 1 + (t - 1995) / 30
    catchability: [0.1, 0.15, 0.08, 0.03, 0.03]
  - name: industrial
    effort: 1.5 + sin(t / 3)
    catchability: [0.01, 0.04, 0.12, 0.16, 0.16]
simulate:
  start: 1995
  until: 2024
  initial_state: [90000, 60000, 35000, 20000, 25000]
  recruitment_noise: 0.4
  process_noise: 0.1
  catch_at_age: true
  catch_noise: 0.15
  surveys:
    - timing: 0.3
      catchability: 0.02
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
    fishing_correlation: 0.99
    name: smoother
reference_points:
  average_years: 3
  spr: [0.4]
forecast:
  options:
    - f_multiplier: 1
    - name: no trawlers
      effort:
        industrial: 0
    - name: quotas
      catch:
        artisanal: 5000
        industrial: 6000
  years: 3
  futures: 1000
  seed: 1
management:
  years: 5
  rule:
    type: constant-effort
    effort:
      artisanal: 2
      industrial: 1.5
