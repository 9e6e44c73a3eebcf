kind: study
name: What governs the deflection
model: beam.yaml
sampling: saltelli # samples × (factors + 2) variants
samples: 256
parameters:
  - { path: section.shape.height, from: 480, to: 560 }
  - { path: section.shape.width, from: 250, to: 350 }
  - { path: section.bars.0.axisDistance, distribution: normal, deviation: 6 }
  - { name: load, path: stages.0.loads.0.value, distribution: gumbel, mean: 2.4 tf/m, cov: 10 % }
outputs: [maxDeflection, maxCrackWidth]
