# An L-shaped column with a hole, under an axial force and two moments.
kind: section
name: Corner column with a duct, in biaxial bending
analysis: state              # the strains and stresses under the given forces
section:
  shape:
    type: polygon
    # The corners as [x, y], either way round; x runs right and y up.
    points: [[0, 0], [700, 0], [700, 300], [300, 300], [300, 700], [0, 700]]
    holes:                   # each is a list of corners
      - [[110, 110], [210, 110], [210, 210], [110, 210]]
  concrete: B30
  bars:                      # at puts one bar at each point
    - at: [[50, 50], [350, 50], [650, 50], [650, 250], [260, 260], [250, 650], [50, 650], [50, 350]]
      diameter: 22
      steel: A500
axialForce: -1200            # at the centroid of the concrete; tension is positive
momentX: 210                 # positive compresses the top
momentY: -120                # positive compresses the right side
loadFactor: 1.2              # service forces times this are the design forces
# A bare number is in mm, kN, kN*m, kN/m or MPa; a text may name another unit, as in 45 cm or 2 tf/m.
