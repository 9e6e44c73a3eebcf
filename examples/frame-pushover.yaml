# A two-storey laboratory frame, pushed sideways past its peak load.
kind: frame
name: Two-storey test frame, pushover
# The laboratory frame of Vecchio and Emara, ACI Structural Journal 89(1), 1992.
nodes:                       # [x, z]; z is up
  A: [0, 0]
  B: [3500, 0]
  C: [0, 2000]
  D: [3500, 2000]
  E: [0, 4000]
  F: [3500, 4000]
supports: { A: fixed, B: fixed }
sections:
  column:
    shape: &shape { type: rectangle, width: 300, height: 400 }   # &shape names a value, and *shape repeats it
    concrete: { fc: 30 }     # measured values are used as given, with no safety factor
    bars:
      - face: bottom
        area: 1200
        diameter: 19.5
        axisDistance: 40
        # The measured tensile strength, 596 MPa, is taken to come at a strain of 0.1.
        steel: &steel { fy: 418, E: 192500, hardeningModulus: 1820, ultimateStrain: 0.1 }
      - { face: top, area: 1200, diameter: 19.5, axisDistance: 40, steel: *steel }
    # confines counts the strength and ductility that the hoops give to the core.
    stirrups: &hoops { diameter: 11.3, spacing: 125, steel: { fy: 454, E: 200000 }, confines: true }
  beam:
    shape: *shape
    concrete: { fc: 30 }
    bars:
      - { face: bottom, area: 1200, diameter: 19.5, axisDistance: 50, steel: *steel }
      - { face: top, area: 1200, diameter: 19.5, axisDistance: 50, steel: *steel }
    stirrups: *hoops
members:                     # on the centre lines, with no rigid joints
  - { from: A, to: C, section: column }
  - { from: B, to: D, section: column }
  - { from: C, to: E, section: column }
  - { from: D, to: F, section: column }
  - { from: C, to: D, section: beam }
  - { from: E, to: F, section: beam }
selfWeight: true
stages:
  - name: column loads
    loads:
      - { type: point, node: [E, F], value: 700 }
pushover:                    # after the last stage, these loads are scaled
  loads:
    - { type: point, node: E, value: 100, direction: x }
  node: E                    # the run ends when this node has moved by the target
  direction: x
  target: 155
# A bare number is in mm, kN, kN*m, kN/m or MPa; a text may name another unit, as in 45 cm or 2 tf/m.
