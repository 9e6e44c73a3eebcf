# Which inputs govern the deflection and crack width of the floor beam, by Sobol indices.
kind: study
name: What governs the deflection
model: beam.yaml             # a file beside this one, or the model inline
sampling: saltelli # samples × (factors + 2) variants
samples: 256
parameters:                  # path names a field of the model, with list items counted from 0
  - { path: section.shape.height, from: 480, to: 560 }   # uniform between the two
  - { path: section.shape.width, from: 250, to: 350 }
  - { path: section.bars.0.axisDistance, distribution: normal, deviation: 6 }   # the mean is the value in the model
  - { name: load, path: stages.0.loads.0.value, distribution: gumbel, mean: 2.4 tf/m, cov: 10 % }
outputs: [maxDeflection, maxCrackWidth]   # from the summary of each run; each gets its indices
