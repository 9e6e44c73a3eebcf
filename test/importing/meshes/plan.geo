// A slab of 4 × 3 m: triangles on the left, and on the right quadrilaterals that face down.
// gmsh -2 plan.geo -format msh41 -o plan-41.msh; likewise with msh22, and with -bin.
Point(1) = {0, 0, 0, 1.5}; Point(2) = {2, 0, 0, 1.5}; Point(3) = {4, 0, 0, 1.5};
Point(4) = {4, 3, 0, 1.5}; Point(5) = {2, 3, 0, 1.5}; Point(6) = {0, 3, 0, 1.5};
Point(7) = {1, 1, 0, 1.5};
For i In {1:6}
  Line(i) = {i, i % 6 + 1};
EndFor
Line(7) = {2, 5};
Curve Loop(1) = {1, 7, 5, 6}; Plane Surface(1) = {1};
Curve Loop(2) = {7, -4, -3, -2}; Plane Surface(2) = {2};
Point{7} In Surface{1};
Transfinite Curve{2, 3, 4, 7} = 3; Transfinite Surface{2}; Recombine Surface{2};
Physical Point("column") = {7};
Physical Curve("стена А") = {6};
Physical Curve(20) = {-1, 2};
Physical Curve(21) = {3};
Physical Surface("slab") = {1, 2};
Physical Surface(21) = {2};
