# A two-way slab on four walls: long-term deflection, cracks, required steel, and the load at failure.
kind: slab
name: Two-way slab
outline: { type: rectangle, size: [6 m, 5 m] }
meshSize: 600
thickness: 200
concrete: B25
bars:
  - { face: bottom, direction: y, diameter: 12, spacing: 150, axisDistance: 26, steel: A500 }
  - { face: bottom, direction: x, diameter: 12, spacing: 150, axisDistance: 38, steel: A500 }
  - { face: top, direction: both, diameter: 10, spacing: 200, axisDistance: 30, steel: A500 }
supports:
  - { type: hinged, edge: all }                    # free to turn and to slide; the corners are held down
selfWeight: { loadFactor: 1.1 }
stages:
  - name: permanent
    sustained: true          # the load stays until creep has ended
    loadFactor: 1.3          # service loads times this are the design loads
    loads:
      - { type: area, value: 5 }
  - name: imposed
    loadFactor: 1.2
    loads:
      - { type: area, value: 6 }
toFailure: true              # then scale all forces until it fails
# A bare number is in mm, kN, kN/m, kPa or MPa; a text may name another unit, as in 45 cm or 2 tf/m.
