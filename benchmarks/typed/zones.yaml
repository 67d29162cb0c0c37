# The model of the example zones (2009, section 3), typed as equations.
type: equations
let: {crossing: 0.2 * fished - 0.1 * reserve}
rates:
  fished: 0.7 * fished * (1 - fished / 10) - crossing - 0.25 * effort * fished
  reserve: 0.5 * reserve * (1 - reserve / 2.2) + crossing
catch: 0.25 * effort * fished
