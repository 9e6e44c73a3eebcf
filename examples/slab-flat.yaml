# A flat slab on columns with an edge beam; a quarter of a floor of three bays each way.
kind: slab
name: Flat slab on columns
outline: { type: rectangle, size: [9.2 m, 9.2 m] }
meshSize: 750
thickness: 220
concrete: B30
bars:
  - { face: bottom, direction: both, diameter: 12, spacing: 150, axisDistance: 32, steel: A500 }
  - { face: top, direction: both, diameter: 12, spacing: 200, axisDistance: 32, steel: A500 }
zones:                       # their bars are added to the others
  - name: over the inner column
    region: { type: rectangle, at: [4.7 m, 4.7 m], size: [3 m, 3 m] }
    bars: &more [{ face: top, direction: both, diameter: 20, spacing: 200, axisDistance: 32, steel: A500 }]
  - { name: over the left column, region: { type: rectangle, at: [0, 4.7 m], size: [1.8 m, 3 m] }, bars: *more }
  - { name: over the lower column, region: { type: rectangle, at: [4.7 m, 0], size: [3 m, 1.8 m] }, bars: *more }
  - { name: over the corner column, region: { type: rectangle, size: [1.8 m, 1.8 m] }, bars: *more }
sections:
  column:
    shape: { type: rectangle, width: 400, height: 400 }
    concrete: B30
    bars:
      - { face: bottom, count: 3, diameter: 20, axisDistance: 50, steel: A500 }
      - { face: top, count: 3, diameter: 20, axisDistance: 50, steel: A500 }
  edge:
    shape: { type: rectangle, width: 300, height: 500 }
    concrete: B30
    bars:
      - { face: bottom, count: 3, diameter: 16, axisDistance: 45, steel: A500 }
      - { face: top, count: 3, diameter: 16, axisDistance: 45, steel: A500 }
columns:                     # a storey below and a storey above
  - { section: column, below: 3 m, above: 3 m, at: [[200, 200], [6.2 m, 200], [200, 6.2 m], [6.2 m, 6.2 m]] }
beams:
  - { name: edge beam, section: edge, edge: bottom }
supports:
  - { type: symmetry, edge: [right, top] }
selfWeight: { loadFactor: 1.1 }
stages:
  - name: service
    sustained: true          # the load stays until creep has ended
    loadFactor: 1.25         # service loads times this are the design loads
    steps: 2
    loads:
      - { type: area, value: 4 }
# A bare number is in mm, kN, kN/m, kPa or MPa; a text may name another unit, as in 45 cm or 2 tf/m.
