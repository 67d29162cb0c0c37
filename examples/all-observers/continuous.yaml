# Every observer of a continuous model, on the fished zone and the reserve of Guiro, Iggidr, Ngom and Touré (2009), section 3.2.
name: All the observers on the 2009 paper's zones
model: {type: zones, growth: [0.7, 0.5], capacity: [10, 2.2], catchability: [0.25, 0], migration: [[0, 0.2], [0.1, 0]]}
effort: 0.9
simulate: {initial_state: [3, 2], until: 20, step: 1/4, process_noise: 0.03}
observers:
  - {type: open-loop, initial_state: &start [8, 1]}
  - {type: high-gain, theta: 1, domain_total: 20, initial_state: *start}
  - {type: luenberger, initial_state: *start}
  - {type: kalman, initial_state: *start}
  - {type: unscented, initial_state: *start}
  - {type: moving-horizon, initial_state: *start}
  - {type: particle, initial_state: *start}
  - {type: smoother, initial_state: *start}
replicates: 10
sweep: {simulate.catch_error: [0.01, 0.1, 0.5]}
