// A block of 300 × 200 × 100 mm, of tetrahedra or, with -setnumber bricks 1, of two hexahedra.
// gmsh -3 block.geo -order 2 -o block-tet10.msh
DefineConstant[ bricks = 0 ];
Point(1) = {0, 0, 0}; Point(2) = {300, 0, 0}; Line(1) = {1, 2};
Transfinite Curve{1} = 3;
If (bricks)
  base[] = Extrude {0, 200, 0} { Curve{1}; Layers{1}; Recombine; };
  body[] = Extrude {0, 0, 100} { Surface{base[1]}; Layers{1}; Recombine; };
Else
  base[] = Extrude {0, 200, 0} { Curve{1}; Layers{1}; };
  body[] = Extrude {0, 0, 100} { Surface{base[1]}; Layers{1}; };
EndIf
Physical Curve("edge") = {1};
Physical Surface("top") = {body[0]};
Physical Volume("body") = {body[1]};
