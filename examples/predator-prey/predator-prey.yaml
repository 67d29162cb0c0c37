# A prey and its predator, each fished by its own fleet. The attack rate is estimated from their monthly catches.
name: A predator and its prey
model:
  type: equations
  parameters: {r: 1, k: 100, attack: 0.04, conversion: 0.25, death: 0.3}
  let: {eaten: attack * prey * predator}
  rates:
    prey: r * prey * (1 - prey / k) - eaten - 0.1 * nets * prey
    predator: conversion * eaten - death * predator - 0.05 * lines * predator
  catches: {nets: 0.1 * nets * prey, lines: 0.05 * lines * predator}
  totals: {biomass: prey + predator}
fleets:
  - {name: nets, effort: 2 + sin(t)}
  - {name: lines, effort: 2 + cos(t / 2)}
simulate: {initial_state: [60, 5], until: 9.95, step: 1/12, catch_noise: 0.1, process_noise: 0.05}
observers:
  - {type: smoother, initial_state: [50, 10], model: {parameters: {attack: {estimate: 0.06}}}}
forecast:
  options: [{f_multiplier: 1}, {name: no lines, effort: {nets: 2, lines: 0}}]
management: {years: 3, rule: {type: constant-effort, effort: {nets: 2, lines: 1}}}
