name: An invented stock in Lowestoft files
model:
  type: age-structured
  fbar: [2, 4]
  catch_weight: inputs/catch_wt.csv
  stock_weight: inputs/stock_wt.csv
  natural_mortality: inputs/m.csv
  maturity: inputs/maturity.csv
  plus_group: true
  f_before_spawning: 0
  m_before_spawning: 0
  season_length: 1
  catch_timing: year-round
data:
  surveys:
    - file: inputs/survey_spring.csv
      name: "spring"
      timing: 0.2
      use: true
    - file: inputs/survey_autumn.csv
      name: "autumn"
      timing: 0.8
      use: true
  catch_at_age: inputs/catch_n.csv
  catch_unit: numbers
  catch_is: total
units:
  numbers: thousands
  weight: kg
observers:
  - type: smoother
    name: smoother
