# A concrete pedestal under a steel bearing plate, as an elastic solid, with the splitting stress below the plate.
kind: solid
name: Pedestal under a bearing plate
block:                       # a quarter, by symmetry; z is up. `mesh: { file: pedestal.msh }` takes a Gmsh mesh instead
  size: [300, 300, 900]
  elementSize: 150           # the mesh also has planes of nodes through every coordinate named below
materials:                   # a later one replaces an earlier one in its place
  - { concrete: B30 }
  - { name: plate, at: { x: [0, 150], y: [0, 150], z: [860, 900] }, E: 206 GPa, poisson: 0.3, unitWeight: 77 }
supports:                    # a place is a face of the block, a group of the mesh, or a box of coordinates
  - { at: bottom }
  - { at: left, hold: [x] }
  - { at: front, hold: [y] }
stages:                      # service loads; the own weight is added to the first stage
  - name: dead
    loads:
      - { type: force, value: 120, at: { x: [0, 150], y: [0, 150], z: 900 } }   # the total, spread evenly
  - name: live
    loads:
      - { type: pressure, value: 2 MPa, at: { x: [0, 150], y: [0, 150], z: 900 } }
