# A space frame of one bay to Eurocode 2, leaning, under gravity and wind from two sides.
kind: frame
name: Space frame of one bay
nodes:                       # [x, y, z]; z is up
  A0: [0, 0, 0]
  B0: [6 m, 0, 0]
  C0: [6 m, 4.5 m, 0]
  D0: [0, 4.5 m, 0]
  A: [0, 0, 3.6 m]
  B: [6 m, 0, 3.6 m]
  C: [6 m, 4.5 m, 3.6 m]
  D: [0, 4.5 m, 3.6 m]
supports: { A0: fixed, B0: fixed, C0: fixed, D0: fixed }   # by node: fixed, pin, roller, or springs
sections:                    # by name; a C class of concrete picks Eurocode 2
  column:
    shape: { type: rectangle, width: 350, height: 350 }
    concrete: C30/37
    bars:
      - { face: bottom, count: 3, diameter: 20, axisDistance: 45, steel: B500B }
      - { face: top, count: 3, diameter: 20, axisDistance: 45, steel: B500B }
    stirrups: { diameter: 8, spacing: 200, steel: B500B }
  beam:
    shape: { type: rectangle, width: 300, height: 500 }
    concrete: C30/37
    bars:
      - { face: bottom, count: 3, diameter: 20, axisDistance: 45, steel: B500B }
      - { face: top, count: 3, diameter: 18, axisDistance: 45, steel: B500B }
    stirrups: { diameter: 8, spacing: 200, steel: B500B }
members:                     # one without a name goes by its nodes, as in A-B
  - { from: A0, to: A, section: column }
  - { from: B0, to: B, section: column }
  - { from: C0, to: C, section: column }
  - { from: D0, to: D, section: column }
  - { from: A, to: B, section: beam }
  - { from: D, to: C, section: beam }
  - { from: A, to: D, section: beam }
  - { from: B, to: C, section: beam }
outOfPlumb: { x: 0.005, y: 0.005 }   # the lean of the whole frame, per height
selfWeight: { loadFactor: 1.35 }   # the own weight, added to the first stage, with its factor for the strength checks
stages:                      # service loads, downward unless they have a direction; loadFactor makes them design loads
  - name: permanent
    sustained: true          # the load stays until creep has ended
    creepCoefficient: 2
    loadFactor: 1.35
    loads:
      - { type: uniform, member: [A-B, D-C], value: 18 }
      - { type: uniform, member: [A-D, B-C], value: 10 }
  - name: wind
    loadFactor: 1.5
    loads:
      - { type: point, node: [A, D], value: 12, direction: x }
      - { type: point, node: A, value: 15, direction: y }
toFailure: true              # then scale all forces until it fails
# A bare number is in mm, kN, kN*m, kN/m or MPa; a text may name another unit, as in 45 cm or 2 tf/m.
