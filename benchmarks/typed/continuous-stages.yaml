# The model of the example continuous-stages (2009, section 2), typed as equations.
type: equations
parameters: {aging: 0.8}
rates:
  x0: 5 * (x1 + x2) - (0.5 + aging + 0.2 * x0 + 0.1 * (x1 + x2)) * x0
  x1: aging * x0 - (0.1 + aging + 0.07 * effort) * x1
  x2: aging * x1 - (0.05 + aging + 0.15 * effort) * x2
catch: effort * (0.07 * x1 + 0.15 * x2)
