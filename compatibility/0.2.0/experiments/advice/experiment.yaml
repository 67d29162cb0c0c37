name: Advice for a simulated stock with catch at age
model:
  type: age-structured
  natural_mortality: [0.6, 0.35, 0.25, 0.2, 0.2, 0.2]
  fishing_mortality: inputs/f.csv
  stock_weight: [0.3, 0.9, 2.1, 3.8, 5.6, 8]
  maturity: [0, 0.2, 0.6, 0.9, 1, 1]
  recruitment:
    type: beverton-holt
    alpha: 3
    beta: 0.00001
  fbar: [2, 4]
  plus_group: true
  f_before_spawning: 0
  m_before_spawning: 0
  season_length: 1
  catch_timing: year-round
simulate:
  start: 1985
  until: 2024
  initial_state: [250000, 120000, 60000, 35000, 20000, 30000]
  recruitment_noise: 0.5
  process_noise: 0.1
  catch_at_age: true
  catch_noise: 0.15
  surveys:
    - name: spring
      timing: 0.2
      catchability: [0.01, 0.03, 0.05, 0.06, 0.06, 0]
      noise: 0.25
    - name: autumn
      timing: 0.8
      catchability: [0.03, 0.05, 0.05, 0, 0, 0]
      noise: 0.35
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
      recruitment:
        alpha:
          estimate: 5
          prior_sd: 1
        beta:
          estimate: 0.00002
    name: smoother
    initial_state: [199947.7725328942, 104590.86290704274, 64525.22257972879, 40449.57736465914, 25714.52982823836, 40045.079788556366]
retrospective: 5
leave_one_out: true
reference_points:
  blim: 400000
  btrigger: 900000
  average_years: 3
  spr: [0.4]
forecast:
  years: 4
  interim:
    f_multiplier: 1
  options:
    - name: advice rule
      rule:
        type: hockey-stick
        f: fmsy
        trigger: btrigger
    - f: 0
    - f_multiplier: 1
    - catch: 600000
    - ssb: btrigger
  futures: 1000
  seed: 1
