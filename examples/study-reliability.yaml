kind: study
name: Reliability of a floor beam
model:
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
samples: 1000
parameters: # a mean that is left out is the model's value
  - { name: fc, path: section.concrete.fc, distribution: lognormal, cov: 13.5 % }
  - { name: fy, path: section.bars.0.steel.fy, distribution: lognormal, cov: 6 % }
  - { name: cover, path: section.bars.0.axisDistance, distribution: normal, deviation: 7 mm }
  - { name: load, distribution: gumbel, mean: 26 kN/m, cov: 15 % }
  - { name: modelError, distribution: lognormal, mean: 1, cov: 10 % }
outputs:
  - { name: capacity, expression: ultimateLoadFactor * stages.0.loads.0.value, unit: kN/m }
limitState: modelError * capacity - load
