# An I-beam that is loaded, unloaded and loaded upward, so that its cracks open and close.
kind: beam
name: I-beam loaded, unloaded and reversed
spans: [7 m]
supports: [pin, roller]
section:
  shape: { type: I, width: 140, height: 600, flangeWidth: 320, flangeThickness: 110 }   # width is that of the web
  concrete: B40
  bars:                      # axisDistance is from the face to the axis of the bars
    - { face: bottom, count: 4, diameter: 18, axisDistance: 50, steel: A500 }
    - { face: top, count: 4, diameter: 16, axisDistance: 50, steel: A500 }
  stirrups: { diameter: 6, spacing: 200, steel: A240 }
selfWeight: false
stages:                      # each adds to the loads before it, so a negative load unloads or reverses
  - name: down
    loads:
      - { type: point, value: 80, at: 3.5 m }   # positive is downward; at is from the left end
  - name: unloaded
    loads:
      - { type: point, value: -80, at: 3.5 m }
  - name: up
    loads:
      - { type: point, value: -60, at: 3.5 m }
toFailure: true              # then scale all forces until it fails
# A bare number is in mm, kN, kN*m, kN/m or MPa; a text may name another unit, as in 45 cm or 2 tf/m.
