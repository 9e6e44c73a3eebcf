# A cylindrical roof between two diaphragms, with edge beams, under its weight and snow.
kind: shell
name: Cylindrical roof
surface: { type: barrel, length: 18 m, span: 10 m, rise: 2 m }   # along x; bars along y follow the arc
divisions: [12, 12]
thickness: 100
concrete: B30
bars:
  - { face: both, direction: both, diameter: 10, spacing: 150, axisDistance: 25, steel: A500 }
sections:
  edge:
    shape: { type: rectangle, width: 250, height: 800 }
    concrete: B30
    bars:
      - { face: bottom, count: 4, diameter: 28, axisDistance: 50, steel: A500 }
      - { face: top, count: 3, diameter: 20, axisDistance: 50, steel: A500 }
beams:
  - { name: left beam, section: edge, edge: left, offset: 350 }   # its centroid lies so far below the shell's edge
  - { name: right beam, section: edge, edge: right, offset: 350 }
supports:
  - { type: diaphragm, edge: [start, end] }
selfWeight: { loadFactor: 1.1 }
stages:
  - name: permanent
    loadFactor: 1.3          # service loads times this are the design loads
    steps: 2
    loads:
      - { type: area, value: 0.5 }
  - name: snow
    loadFactor: 1.4
    steps: 2
    loads:
      - { type: area, value: 1.5, direction: projected }          # per area of the plan
# A bare number is in mm, kN, kN/m, kPa or MPa; a text may name another unit, as in 45 cm or 2 tf/m.
