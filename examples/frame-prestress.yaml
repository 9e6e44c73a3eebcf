# A pretensioned roof beam, followed through 30 years of creep and shrinkage.
kind: frame
name: Pretensioned roof beam over 30 years
nodes: { A: [0, 0], B: [12 m, 0] }   # [x, z]; z is up
supports: { A: pin, B: roller }
sections:
  beam:
    shape: { type: I, width: 120, height: 800, flangeWidth: 320, flangeThickness: 140 }
    concrete: B45
    bars:
      # Tendons: the initial stress, the losses up to transfer, and those that come later.
      # The analysis itself finds elastic shortening, creep and shrinkage, so leave them out of the losses.
      - { face: bottom, count: 6, diameter: 13, axisDistance: 70, steel: K1400, prestress: 1050, losses: 80, laterLosses: 50 }
      - { face: bottom, count: 2, diameter: 14, axisDistance: 35, steel: A500 }
      - { face: top, count: 4, diameter: 14, axisDistance: 40, steel: A500 }
    stirrups: { diameter: 8, spacing: 150, steel: A400 }
members:                     # from node to node, each with a section by its name
  - { name: beam, from: A, to: B, section: beam }
selfWeight: { loadFactor: 1.1 }   # the own weight, added to the first stage, with its factor for the strength checks
age: 28 days                 # of the concrete at the first stage, when the prestress is transferred
stages:
  - name: transfer and storage
    duration: 2 months       # creep and shrinkage in time
  - name: roof
    duration: 30 years
    loads:
      - { type: uniform, member: beam, value: 12, loadFactor: 1.2 }
  - name: snow
    loads:
      - { type: uniform, member: beam, value: 7, loadFactor: 1.4 }
toFailure: true              # then scale all forces until it fails
# A bare number is in mm, kN, kN*m, kN/m or MPa; a text may name another unit, as in 45 cm or 2 tf/m.
