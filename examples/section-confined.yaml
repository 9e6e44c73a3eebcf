# A round bridge pier whose spiral confines its core.
kind: section
name: Bridge pier with a spiral
analysis: moment-curvature   # the axial force is held, and the moment grows to failure
section:
  shape: { type: circle, diameter: 900 }
  concrete: C35/45
  bars:                      # ring spreads the bars evenly on a circle
    - { ring: true, count: 16, diameter: 25, axisDistance: 70, steel: B500C }
  # confines splits the section into cover and a confined core. The design checks do not count it.
  stirrups: { diameter: 12, spacing: 100, steel: B500C, confines: true, spiral: true }
  deductBars: true           # take out the concrete that the bars displace
axialForce: -4 MN            # tension is positive
# A bare number is in mm, kN, kN*m, kN/m or MPa; a text may name another unit, as in 45 cm or 2 tf/m.
