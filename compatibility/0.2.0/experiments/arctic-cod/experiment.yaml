name: Northeast Arctic cod, 1946-2000
model:
  type: stage-structured
  natural_mortality: 0.2
  transition: [0.15]
  harvest_fraction: inputs/harvest_fraction.csv
  plus_group: true
  f_before_spawning: 0
  m_before_spawning: 0
  season_length: 1
  catch_timing: year-round
  newborn_survival: 1
data:
  catch: inputs/catch.csv
  catch_unit: numbers
  catch_is: total
reference: inputs/biomass.csv
units:
  numbers: million tonnes
observers:
  - type: unknown-input
    initial_state: [3.3866, 1.1206]
    name: unknown-input
