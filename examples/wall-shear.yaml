# A shear wall with reinforced ends, pushed sideways under its gravity load.
kind: wall
name: Shear wall
outline: { type: rectangle, size: [3 m, 6 m] }     # x to the right, y up
meshSize: 375
thickness: 200
concrete: B30
bars:                        # a mesh at each face
  - { direction: both, diameter: 10, spacing: 200, steel: A500 }
zones:                       # their bars are added to the others
  - name: left end
    region: { type: rectangle, size: [375, 6 m] }
    bars: &end [{ direction: y, diameter: 16, spacing: 125, steel: A500 }]
  - name: right end
    region: { type: rectangle, at: [2625, 0], size: [375, 6 m] }
    bars: *end
supports:
  - { type: fixed, edge: bottom }
selfWeight: { loadFactor: 1.1 }
stages:
  - name: gravity
    loadFactor: 1.2
    loads:
      - { type: line, edge: top, total: 1200 }     # the whole force, in kN
pushover:                    # these loads are scaled until the point has moved by the target
  loads:
    - { type: line, edge: top, total: 100, direction: x }
  at: [1.5 m, 6 m]
  direction: x
  target: 50
# A bare number is in mm, kN, kN/m, kPa or MPa; a text may name another unit, as in 45 cm or 2 tf/m.
