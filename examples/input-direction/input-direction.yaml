# Guiro, Iggidr and Ngom (2010), section 2: x(k+1) = Γ(k) x(k) + Λ ζ and y(k) = θ(k) x(k). The paper gives no numbers: these are chosen.
name: A linear system with an unknown input (2010, section 2)
model:
  type: equations
  next:                                     # Γ(k)
    x1: 0.3 * x1 + 0.1 * x3
    x2: (0.4 + 0.1 * sin(t)) * x1 + 0.2 * x2
    x3: 0.5 * x2 + 0.3 * x3
  recruits_into: [1, 0.5, 0]                # Λ
  recruits: 100 + 80 * sin(t^2)             # ζ, which the observer never uses
  catch: (0.3 + 0.1 * cos(t)) * x1 + 0.2 * x2 + 0.1 * x3
simulate: {initial_state: [100, 100, 100], until: 30}
observers: [{type: unknown-input, initial_state: [300, 20, 400]}]
