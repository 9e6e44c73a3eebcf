# The cheapest floor beam that passes every check.
# The prices are made up for the example. Put in your own.
kind: study
name: Cheapest floor beam
model: beam.yaml             # a file beside this one, or the model inline
sampling: search             # searches the grid of the parameters without solving all of it
minimise: cost               # an output that is known before solving
constants:                   # for expressions
  concretePrice: { B20: 110, B25: 118, B30: 127, B35: 138, B40: 150 } # per m³
  steelPrice: 1.2 # per kg
  formworkPrice: 14 # per m²
parameters:                  # path names a field of the model, with list items counted from 0
  - { path: section.shape.width, from: 200, to: 400, step: 50 }
  - { path: section.shape.height, from: 400, to: 750, step: 25 }
  - { path: section.bars.0.count, values: [2, 3, 4, 5] }
  - { path: section.bars.0.diameter, values: [14, 16, 18, 20, 22, 25, 28] }
  - { path: section.concrete, values: [B20, B25, B30, B35, B40] }
constraints:                 # a parameter goes by the last word of its path
  - height <= 3 * width
  - count * diameter + (count - 1) * max(diameter, 25) + 2 * 35 <= width # the bars fit in one row
outputs:                     # concreteVolume is in m³, steelMass in kg and lengths in mm
  - name: cost
    expression: concreteVolume * concretePrice[concrete] + steelMass * steelPrice + (width + 2 * height) * spans.0 / 1e6 * formworkPrice
  - steelMass
  - maxDeflection
  - maxCrackWidth
