# Shrimp in three sizes, month by month. Recruits come mostly in one season, and join the two smaller sizes.
name: Shrimp by size and month
model:
  type: equations
  steps_per_year: 12
  parameters: {m: 0.2, q: 0.1, growth: 0.4, peak: 500, half: 50}
  let:
    taken: 1 - exp(-q * effort)
    left: exp(-m) * (1 - taken)
    season: exp(1.5 * (cos(2 * pi * t) - 1))
  next:
    small: exp(-m) * (1 - growth) * small
    medium: exp(-m) * growth * small + left * (1 - growth) * medium
    large: left * (growth * medium + large)
  recruits: season * peak * large / (half + large)
  recruits_into: {small: 0.8, medium: 0.2}
  catch: taken * (0.01 * medium + 0.025 * large)
  totals: {biomass: 0.003 * small + 0.01 * medium + 0.025 * large}
effort: 1.5 + sin(2 * pi * t) + 0.3 * sin(t)
simulate: {start: 2017, until: 2024.95, initial_state: [300, 100, 80], catch_noise: 0.1, recruitment_noise: 0.3}
observers: [{type: smoother, initial_state: [200, 200, 200]}]
forecast: {options: [{f_multiplier: 1}, {f_multiplier: 0.5}]}
management: {years: 3, rule: {type: constant-effort, effort: 1.2}}
