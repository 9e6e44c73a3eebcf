# A continuous T-beam of three spans, with curtailed top bars and stirrups by zones.
kind: beam
name: Three-span T-beam with curtailed bars
spans: [6 m, 7.2 m, 6 m]
supports: [pin, roller, roller, roller]   # one for each span end
section:
  shape: { type: T, width: 300, height: 550, flangeWidth: 1200, flangeThickness: 120 }   # width is that of the web
  concrete: B30
  bars:                      # from and to are measured from the left end; without them a layer runs the whole length
    - { face: bottom, count: 3, diameter: 20, axisDistance: 50, steel: A500 }
    - { face: top, count: 2, diameter: 16, axisDistance: 45, steel: A500 }
    - { face: top, count: 4, diameter: 20, axisDistance: 45, steel: A500, from: 4.2 m, to: 7.9 m }
    - { face: top, count: 4, diameter: 20, axisDistance: 45, steel: A500, from: 11.3 m, to: 15 m }
  stirrups:                    # closer over the inner supports
    - { diameter: 8, spacing: 200, steel: A240, to: 4.2 m }
    - { diameter: 8, spacing: 150, steel: A240, from: 4.2 m, to: 7.9 m }
    - { diameter: 8, spacing: 200, steel: A240, from: 7.9 m, to: 11.3 m }
    - { diameter: 8, spacing: 150, steel: A240, from: 11.3 m, to: 15 m }
    - { diameter: 8, spacing: 200, steel: A240, from: 15 m }
selfWeight: { loadFactor: 1.1 }   # the own weight, added to the first stage, with its factor for the strength checks
stages:                      # applied in order; loads are service values, and loadFactor makes them design values
  - name: permanent
    sustained: true            # creep by class and humidity
    loads:
      - { type: uniform, value: 18, loadFactor: 1.2 }
  - name: imposed
    loads:
      - { type: uniform, value: 16, loadFactor: 1.2 }
toFailure: true              # then scale all forces until it fails
# A bare number is in mm, kN, kN*m, kN/m or MPa; a text may name another unit, as in 45 cm or 2 tf/m.
