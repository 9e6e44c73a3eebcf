# A slender column checked against a table of load combinations, with its N-M curves.
kind: section
name: Slender column under a table of combinations
analysis: interaction        # capacity curves, with each combination as a point
section:
  shape: { type: rectangle, width: 400, height: 600 }
  concrete: B35
  bars:                      # corner bars belong to bottom and top; left and right go between them
    - { face: bottom, count: 4, diameter: 25, axisDistance: 50, steel: A500 }
    - { face: top, count: 4, diameter: 25, axisDistance: 50, steel: A500 }
    - { face: left, count: 2, diameter: 20, axisDistance: 50, steel: A500 }
    - { face: right, count: 2, diameter: 20, axisDistance: 50, steel: A500 }
  stirrups: { diameter: 10, legs: 4, crossLegs: 2, spacing: 200, steel: A400 }   # legs run along y, and crossLegs along x
member: { length: 4.2 m, effectiveLength: 4.2 m }   # an effective length brings in second-order moments
interaction: { angles: [0, 90] }   # the planes of the curves; 0 compresses the top, and 90 the right side
sustainedShare: 0.7          # the long-term part of the forces
limitState: ultimate # the rows are design forces already
combinations:                # tension is positive; a positive Mx compresses the top
  # name, N, Mx, My, Qy
  - [gravity, -3900, 60, 25, 30]
  - [wind along y, -2600, 410, 30, 190]
  - [wind along x, -2700, 45, 240, 20]
  - [wind at 45°, -2500, -290, 170, 140]
  - [uplift, 350, 180, 0, 85]
  - { name: service, axialForce: -1500, momentX: 300, limitState: service }
# A bare number is in mm, kN, kN*m, kN/m or MPa; a text may name another unit, as in 45 cm or 2 tf/m.
