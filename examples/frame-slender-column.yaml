# A slender cantilever column, pushed one way and then the other, with large deflections.
kind: frame
name: Slender column with plastic flow
nodes: { base: [0, 0], top: [0, 7 m] }   # [x, z]; z is up
supports: { base: fixed }
sections:
  column:
    shape: { type: rectangle, width: 400, height: 400 }
    concrete: B35
    bars:
      - { face: bottom, count: 3, diameter: 22, axisDistance: 45, steel: A500 }
      - { face: top, count: 3, diameter: 22, axisDistance: 45, steel: A500 }
    stirrups: { diameter: 8, spacing: 200, steel: A240 }
members:                     # formulation is diagram, block-rod or plastic-flow
  - { name: column, from: base, to: top, section: column, formulation: plastic-flow }
selfWeight: true
stages:                      # each adds to the loads before it; a load is downward unless it has a direction
  - name: thrust
    loads: [{ type: point, node: top, value: 400 }]
  - name: push
    loads: [{ type: point, node: top, value: 10, direction: x }]
  - name: pull
    loads: [{ type: point, node: top, value: -20, direction: x }]
gauge: { node: top, direction: x }   # the movement that the main curve shows
buckling: 1                  # how many buckling factors to find
toFailure: true              # then scale all forces until it fails
# A bare number is in mm, kN, kN*m, kN/m or MPa; a text may name another unit, as in 45 cm or 2 tf/m.
