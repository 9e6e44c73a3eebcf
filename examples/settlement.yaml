# A roof beam with an overhang, under a sinking support and the heat of the sun.
kind: beam
name: Roof beam with settlement and sun
spans: [5 m, 5 m, 1.5 m]
supports: [fixed, roller, roller, free]   # one for each span end; free makes an overhang
section:
  shape: { type: rectangle, width: 300, height: 450 }
  concrete: B25
  bars:
    - { face: bottom, count: 3, diameter: 18, axisDistance: 45, steel: A500 }
    - { face: top, count: 4, diameter: 18, axisDistance: 45, steel: A500 }
  stirrups: { diameter: 8, spacing: 150, steel: A240 }
selfWeight: { loadFactor: 1.1 }   # the own weight, added to the first stage, with its factor for the strength checks
stages:
  - name: roof
    sustained: true          # the load stays until creep has ended
    loads:
      - { type: uniform, value: 2 тс/м, loadFactor: 1.2 }
  - name: settlement
    loads:
      - { type: settlement, support: 2, value: 10, loadFactor: 1 }   # supports count from 1; positive is downward
  - name: sun
    loads:
      - { type: temperature, top: 25, bottom: 5, loadFactor: 1.1 }   # the rise at each face, in degrees Celsius
toFailure: true              # then scale the forces, but not settlement or temperature, until it fails
# A bare number is in mm, kN, kN*m, kN/m or MPa; a text may name another unit, as in 45 cm or 2 tf/m.
