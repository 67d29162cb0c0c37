name: Thiof, from catch and effort (invented data)
model:
  type: surplus-production
  shape: schaefer
  growth:
    estimate: 0.3
    prior_sd: 2
  initial_depletion:
    estimate: 0.8
    prior_sd: 1
effort:
  file: inputs/captures.xlsx#Données
  column: Effort (sorties)
data:
  catch:
    file: inputs/captures.xlsx#Données
    column: Captures (t)
  catch_unit: numbers
  catch_is: total
units:
  weight: tonnes
observers:
  - type: smoother
    name: smoother
retrospective: 5
reference_points:
  blim: 4000
  average_years: 3
  spr: [0.4]
forecast:
  years: 5
  options:
    - name: as now
      f_multiplier: 1
    - f: fmsy
    - f: f01
    - catch: 2500
    - effort: 25000
  futures: 1000
  seed: 1
