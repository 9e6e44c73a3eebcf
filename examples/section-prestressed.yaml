# A pretensioned girder with a deck of another concrete.
kind: section
name: Pretensioned girder with a cast deck
analysis: moment-curvature
section:
  parts:                     # each has its own shape and concrete; they must not overlap
    - shape: { type: I, width: 160, height: 900, flangeWidth: 400, flangeThickness: 160 }
      concrete: B45
    - shape: { type: rectangle, width: 1500, height: 160 }
      concrete: B25
      at: [0, 530]           # moves the middle of this shape to [x, y]
  bars:
    - face: bottom
      count: 6
      diameter: 18
      axisDistance: 70
      steel: A1000
      prestress: 850         # the initial stress
      losses: 70             # up to transfer, without elastic shortening, which the analysis finds
      laterLosses: 130       # with time; the section is analysed after all losses
    - { face: top, count: 8, diameter: 12, axisDistance: 40, steel: A500 }
momentX: 650                 # a service value; positive compresses the top
loadFactor: 1.25             # service forces times this are the design forces
# A bare number is in mm, kN, kN*m, kN/m or MPa; a text may name another unit, as in 45 cm or 2 tf/m.
