# A deep beam with an opening, on two bearings: cracks in service, required steel, and the load at failure.
kind: wall
name: Deep beam with an opening
outline: { type: rectangle, size: [6 m, 3 m] }     # x to the right, y up
openings:
  - { type: rectangle, at: [3.6 m, 1.2 m], size: [900, 900] }
meshSize: 300
thickness: 250
concrete: B30
bars:                        # a mesh at each face
  - { direction: both, diameter: 12, spacing: 150, steel: A500 }
zones:                       # their bars are added to the others
  - name: tie
    region: { type: rectangle, size: [6 m, 300] }
    bars: [{ direction: x, diameter: 16, spacing: 100, steel: A500 }]
supports:                    # bearings that turn freely and press evenly
  - { type: pin, from: [0, 0], to: [600, 0] }
  - { type: roller, from: [5.4 m, 0], to: [6 m, 0] }
selfWeight: { loadFactor: 1.1 }
stages:
  - name: service
    loadFactor: 1.2          # service loads times this are the design loads
    loads:
      - { type: line, edge: top, value: 260 }
toFailure: true              # then scale all forces until it fails
# A bare number is in mm, kN, kN/m, kPa or MPa; a text may name another unit, as in 45 cm or 2 tf/m.
