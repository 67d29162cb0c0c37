# The model of the example beverton-holt (2008, section 3.2), typed as equations.
type: equations
parameters: {m: 0.2, season: 2/3, beta: 0.0002}
let:
  f1: 0.24 * season * effort
  f2: 0.36 * season * effort
  f3: 0.42 * season * effort
  newborns: 8 * x1 + 10 * x2 + 10 * x3
next:
  x1: 0
  x2: exp(-m - f1) * x1
  x3: exp(-m - f2) * x2 + exp(-m - f3) * x3
recruits: newborns / (1 + beta * newborns)
catch: >-
  f1 / (m + f1) * (1 - exp(-m - f1)) * x1
  + f2 / (m + f2) * (1 - exp(-m - f2)) * x2
  + f3 / (m + f3) * (1 - exp(-m - f3)) * x3
