# A portal frame under gravity and wind, in three combinations, with buckling and sway.
kind: frame
name: Portal frame, three combinations
nodes:                       # [x, z]; z is up
  A: [0, 0]
  B: [0, 4.2 m]
  C: [7.2 m, 4.2 m]
  D: [7.2 m, 0]
supports: { A: fixed, D: fixed }   # by node: fixed, pin, roller, or springs
sections:                    # by name; the top of an upright member faces -x
  column:
    shape: { type: rectangle, width: 400, height: 400 }
    concrete: B30
    bars:
      - { face: bottom, count: 3, diameter: 25, axisDistance: 50, steel: A500 }
      - { face: top, count: 3, diameter: 25, axisDistance: 50, steel: A500 }
    stirrups: { diameter: 8, spacing: 200, steel: A240 }
  girder:
    shape: { type: rectangle, width: 300, height: 600 }
    concrete: B30
    bars:
      - { face: bottom, count: 4, diameter: 22, axisDistance: 50, steel: A500 }
      - { face: top, count: 4, diameter: 20, axisDistance: 50, steel: A500 }
    stirrups: { diameter: 10, spacing: 150, steel: A240 }
members:                     # from node to node, each with a section by its name; rigidEnds are lengths inside the joints
  - { name: left, from: A, to: B, section: column }
  - { name: girder, from: B, to: C, section: girder, rigidEnds: [200, 200] }
  - { name: right, from: D, to: C, section: column }
selfWeight: { loadFactor: 1.1 }   # the own weight, added to the first stage, with its factor for the strength checks
stages:                      # service loads, downward unless they have a direction
  - name: permanent
    sustained: true          # the load stays until creep has ended
    loadFactor: 1.2          # service loads times this are the design loads
    loads:
      - { type: uniform, member: girder, value: 20 }
      - { type: point, node: [B, C], value: 300 }
  - name: imposed
    loadFactor: 1.3
    loads:
      - { type: uniform, member: girder, value: 12 }
  - name: wind
    loadFactor: 1.4
    loads:
      - { type: point, node: B, value: 25, direction: x }
combinations:                # each is a nonlinear run of its own; factors pick and scale the stages
  - { name: gravity, factors: { permanent: 1, imposed: 1 } }
  - { name: wind from the left, factors: { permanent: 1, imposed: 0.9, wind: 1 } }
  - { name: wind from the right, factors: { permanent: 1, wind: -1 } }
buckling: 1                  # how many buckling factors to find
toFailure: true              # then scale all forces until it fails
checks: { heightToSway: 300 }   # the sway limit is the height over this
# A bare number is in mm, kN, kN*m, kN/m or MPa; a text may name another unit, as in 45 cm or 2 tf/m.
