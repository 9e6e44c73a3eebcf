# A one-way slab over three spans with cut-off top bars, checked by its plastic hinges.
kind: yield-line
name: One-way slab S-1
slab:
  type: strip
  spans: [3 m, 3.6 m, 3 m]
  ends: hinged               # or clamped
thickness: 120
concrete: B25
bars:                        # from and to are where the bars are fully anchored
  - { face: bottom, direction: x, diameter: 8, spacing: 200, axisDistance: 24, steel: A500 }
  - { face: top, direction: x, diameter: 8, spacing: 200, axisDistance: 24, steel: A500, from: 2.2 m, to: 3.9 m }
  - { face: top, direction: x, diameter: 8, spacing: 200, axisDistance: 24, steel: A500, from: 5.7 m, to: 7.4 m }
selfWeight: { loadFactor: 1.1 }
loads:
  - { value: 1.5 kPa, loadFactor: 1.3 }
  - { value: 4 kPa, loadFactor: 1.2 }
