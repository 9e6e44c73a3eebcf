# The collapse load of a two-way corner panel, between a yield-line mechanism and a safe moment field.
kind: yield-line
name: Corner panel P-1
slab:
  type: rectangle            # or strip, circle, foundation
  spanX: 4.5 m
  spanY: 6 m
  edges: { left: hinged, right: clamped, front: hinged, back: clamped }   # left is at x = 0, front at y = 0
thickness: 160
concrete: B25
bars:                        # axisDistance is from the face to the axis of the bars
  - { face: bottom, direction: x, diameter: 10, spacing: 200, axisDistance: 25, steel: A500 }
  - { face: bottom, direction: y, diameter: 8, spacing: 200, axisDistance: 34, steel: A500 }
  - { face: top, direction: x, diameter: 10, spacing: 200, axisDistance: 25, steel: A500, from: 3.375 m }
  - { face: top, direction: y, diameter: 10, spacing: 200, axisDistance: 35, steel: A500, from: 4.5 m }
selfWeight: { loadFactor: 1.1 }
loads:
  - { value: 1.5 kPa, loadFactor: 1.3 }
  - { value: 3 kPa, loadFactor: 1.2 }
lowerBound: { divisions: 3 } # a finer grid gives a higher safe load; 8 if left out
