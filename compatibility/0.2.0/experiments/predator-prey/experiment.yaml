name: A predator and its prey
model:
  type: equations
  parameters:
    r: 1
    k: 100
    attack: 0.04
    conversion: 0.25
    death: 0.3
  let:
    eaten: attack * prey * predator
  rates:
    prey: r * prey * (1 - prey / k) - eaten - 0.1 * nets * prey
    predator: conversion * eaten - death * predator - 0.05 * lines * predator
  catches:
    nets: 0.1 * nets * prey
    lines: 0.05 * lines * predator
  totals:
    biomass: prey + predator
fleets:
  - name: nets
    effort: 2 + sin(t)
  - name: lines
    effort: 2 + cos(t / 2)
simulate:
  initial_state: [60, 5]
  until: 9.95
  step: 1/12
  catch_noise: 0.1
  process_noise: 0.05
  start: 0
  seed: 1
  recruitment_noise: 0
  catch_error: 0
  recruitment_error: 0
  catch_at_age: false
  sampled: false
  surveys: []
observers:
  - type: smoother
    initial_state: [50, 10]
    model:
      parameters:
        attack:
          estimate: 0.06
    name: smoother
forecast:
  options:
    - f_multiplier: 1
    - name: no lines
      effort:
        nets: 2
        lines: 0
  years: 3
  futures: 1000
  seed: 1
management:
  years: 3
  rule:
    type: constant-effort
    effort:
      nets: 2
      lines: 1
solver:
  type: dormand-prince
  tolerance: 1e-9
  max_steps: 200000
