# The least bottom steel with which a T-beam passes its checks.
kind: section
name: Bottom steel of a T-beam
analysis: required-steel
section:
  shape: { type: T, width: 300, height: 600, flangeWidth: 1200, flangeThickness: 120 }   # width is that of the web
  concrete: B25
  bars:                      # a first guess; diameters and places stay as given
    - { face: bottom, count: 3, diameter: 25, axisDistance: 50, steel: A500 }
    - { face: top, count: 4, diameter: 12, axisDistance: 40, steel: A500 }
  stirrups: { diameter: 8, spacing: 150, steel: A400 }
requiredSteel: { bars: [1] }   # the items of bars to size, counted from 1
member: { length: 7.2 m, span: uniform }   # span names the load pattern, for the deflection check
momentX: 260                 # a service value; positive compresses the top
shearY: 120
loadFactor: 1.2              # service forces times this are the design forces
sustainedShare: 0.75         # the long-term part of the forces
# A bare number is in mm, kN, kN*m, kN/m or MPa; a text may name another unit, as in 45 cm or 2 tf/m.
