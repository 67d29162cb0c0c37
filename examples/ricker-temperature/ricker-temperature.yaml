# Warm seas give fewer recruits. The smoother estimates how many fewer, and the forecast follows the coming temperatures.
# sst.csv holds invented anomalies in °C: noise about a trend up to 2024, and then the trend alone.
name: Ricker recruitment with sea temperature
covariates: {sst: sst.csv}
model:
  type: age-structured
  natural_mortality: 0.25
  catchability: [0.2, 0.7, 1, 1, 1]
  stock_weight: [0.2, 0.6, 1.2, 1.9, 2.8]
  maturity: [0, 0.3, 0.8, 1, 1]
  recruitment: {type: formula, expression: a * x * exp(warming * sst - b * x), a: 2, b: 0.000008, warming: -0.6}
effort: 0.3 + 0.1 * sin(t / 3)
simulate:
  start: 1985
  until: 2024
  initial_state: [90000, 60000, 35000, 20000, 25000]
  recruitment_noise: 0.25
  process_noise: 0.1
  catch_at_age: true
  catch_noise: 0.15
  surveys: [{timing: 0.3, catchability: 0.02, noise: 0.3}]
observers:
  - type: smoother
    fishing: known
    model: {recruitment: {a: {estimate: 1}, b: {estimate: 0.00001}, warming: {estimate: 0}}}
forecast: {years: 10, options: [{f: 0.2}, {f: 0.4}]}
management: {years: 3, rule: {type: constant-f, f: 0.25}}
