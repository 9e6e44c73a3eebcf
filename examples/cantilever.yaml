# A balcony cantilever to Eurocode 2, with load factors, creep and stirrups.
kind: beam
name: Balcony cantilever
spans: [2.2 m]
supports: [fixed, free]      # the free end is the tip
section:
  shape: { type: rectangle, width: 250, height: 400 }
  concrete: C30/37           # a C class picks Eurocode 2
  bars:                      # axisDistance is from the face to the axis of the bars
    - { face: top, count: 3, diameter: 16, axisDistance: 45, steel: B500B }
    - { face: bottom, count: 2, diameter: 10, axisDistance: 40, steel: B500B }
  stirrups: { diameter: 8, spacing: 250, steel: B500B }   # two legs, unless `legs` says otherwise
selfWeight: { loadFactor: 1.35 }   # the own weight, added to the first stage, with its factor for the strength checks
stages:                      # applied in order; each adds its service loads to those before it
  - name: permanent
    sustained: true          # the load stays until creep has ended
    creepCoefficient: 2      # by class and humidity if left out
    loadFactor: 1.35         # service loads times this are the design loads
    loads:
      - { type: trapezoidal, start: 9, end: 5 }   # kN/m at the left and right ends
      - { type: point, value: 4, at: 2.2 m }      # parapet
  - name: imposed
    loadFactor: 1.5
    loads:
      - { type: uniform, value: 6 }
      - { type: moment, value: 2, at: 2.2 m }     # handrail; clockwise is positive
toFailure: true              # then scale all forces until it fails
# A bare number is in mm, kN, kN*m, kN/m or MPa; a text may name another unit, as in 45 cm or 2 tf/m.
