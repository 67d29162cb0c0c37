# Deriso's and Schnute's delay-difference model, in the mass and the number of the fish that have recruited.
# A fish grows by Ford's and Walford's line: next year it weighs gain + rho times its weight.
name: A delay-difference model
model:
  type: equations
  parameters: {m: 0.25, q: 0.1, gain: 0.6, rho: 0.8, alpha: 0.6, beta: 0.0005}
  let: {z: m + q * effort, survival: exp(-z)}
  next:
    mass: survival * (gain * fish + rho * mass)
    fish: survival * fish
  recruits: alpha * mass / (1 + beta * mass)
  recruits_into: {mass: 0.8, fish: 1}
  catch: q * effort / z * (1 - survival) * mass
  totals: {biomass: mass}
effort: 2 + 1.5 * sin(t / 4)
simulate: {start: 1985, until: 2024, initial_state: [4000, 2400], catch_noise: 0.1, recruitment_noise: 0.4}
observers: [{type: smoother, initial_state: [3000, 2000]}]
reference_points: true
forecast: {years: 5, options: [{effort: 0}, {effort: 2}, {catch: 450}]}
management: {years: 5, rule: {type: hockey-stick, effort: 2, trigger: 1500}}
