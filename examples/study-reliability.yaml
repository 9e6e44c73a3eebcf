# The probability that a floor beam fails, from the scatter of strengths, cover and load.
kind: study
name: Reliability of a floor beam
model:                       # inline, or the name of a file beside this one
  kind: beam
  name: Floor beam with mean strengths
  spans: [6 m]
  supports: [pin, roller]
  section:
    shape: { type: rectangle, width: 300, height: 500 }
    concrete: { fc: 26 }
    bars:
      - { face: bottom, count: 3, diameter: 20, axisDistance: 50, steel: { fy: 560 } }
  selfWeight: false
  stages:
    - loads: [{ type: uniform, value: 26 kN/m }]
  toFailure: true
sampling: form # finds the design point, then samples around it
samples: 1000                # around the design point
parameters: # a mean that is left out is the model's value
  # path names a field of the model, with list items counted from 0. cov is the coefficient of variation.
  - { name: fc, path: section.concrete.fc, distribution: lognormal, cov: 13.5 % }
  - { name: fy, path: section.bars.0.steel.fy, distribution: lognormal, cov: 6 % }
  - { name: cover, path: section.bars.0.axisDistance, distribution: normal, deviation: 7 mm }
  # A parameter with no path serves only in expressions.
  - { name: load, distribution: gumbel, mean: 26 kN/m, cov: 15 % }
  - { name: modelError, distribution: lognormal, mean: 1, cov: 10 % }
outputs:                     # an expression may use parameters, paths and the summary of the run
  - { name: capacity, expression: ultimateLoadFactor * stages.0.loads.0.value, unit: kN/m }
limitState: modelError * capacity - load   # a variant fails where this is 0 or less
