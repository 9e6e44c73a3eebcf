import { readFileSync } from 'node:fs';
import { Ajv2020 } from 'ajv/dist/2020.js';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { modelJsonSchema } from '../../libs/analyses/index.ts';
import { Cells } from '../../libs/fem/meshing/cells.ts';
import { positionOf } from '../../libs/fem/meshing/polygons.ts';
import { cellsOf } from '../../libs/fem/meshing/sound-mesh.ts';
import { type GroupedSurface, surfaceOf } from '../../libs/fem/meshing/surface-of.ts';
import { withShorthands } from '../../libs/importing/file-schema.ts';
import { readGmsh } from '../../libs/importing/gmsh/read-gmsh.ts';
import { ModelDocument } from '../../libs/model/document.ts';
import { column, PRESSED_BLOCK, refusalOf, resolved, resultOf, utf16, utf8, windows1251 } from './files.ts';

// Gmsh 4.8 wrote these from the .geo files beside them.
const fixture = (name: string) => readFileSync(new URL(`meshes/${name}.msh`, import.meta.url));
const PLANS = ['plan-22', 'plan-22-binary', 'plan-41', 'plan-41-binary'];
const [OLD, NEW] = ['plan-22', 'plan-41'].map((name) => fixture(name).toString());
const sum = (values: number[]) => values.reduce((total, value) => total + value, 0);

describe('a Gmsh file', () => {
  it.each(PLANS)('gives the slab and its groups from %s', (name) => {
    const { mesh, groups } = surfaceOf(readGmsh(fixture(name), 'm').mesh) as GroupedSurface;
    const cells = new Cells(mesh);
    const measures = [...groups].map(([key, { edges, cells: own }]) => [
      key,
      Math.round(sum([...edges].map((node, i) => (i % 2 ? cells.lengthOf([edges[i - 1], node]) : 0)))),
      Math.round(sum([...own].map((cell) => cells.areas[cell][2]))),
    ]);
    expect(measures).toEqual([
      ['20', 4000, 0],
      ['column', 0, 0],
      ['curve 21', 3000, 0],
      ['slab', 0, 12e6],
      ['surface 21', 0, 6e6],
      ['стена А', 3000, 0],
    ]);
    expect([...groups.get('column')!.nodes].map((node) => cells.position(node))).toEqual([[1000, 1000, 0]]);
  });

  it.each([
    ['block-tet10', 4, '01 12 20 03 13 23', 15],
    ['block-hex27', 8, '01 12 23 30 45 56 67 74 04 15 26 37', 13],
  ])('puts the side nodes of %s in VTK’s order', (name, corners, sides, onTop) => {
    const { mesh } = readGmsh(fixture(name), 'mm');
    for (const cell of cellsOf(mesh)) {
      const points = Array.from(cell, (node) => positionOf(mesh.positions, node));
      const middles = sides
        .split(' ')
        .map(([a, b]) => points[+a].map((value, axis) => expect.closeTo((value + points[+b][axis]) / 2, 6) as number));
      expect(points.slice(corners)).toEqual(middles);
    }
    expect([...mesh.groups.get('top')!.nodes].map((node) => mesh.positions[3 * node + 2])).toEqual(
      Array(onTop).fill(100),
    );
  });

  it.each([
    ['Windows line ends and a mark', utf8(`\uFEFF${NEW.replaceAll('\n', '\r\n')}`)],
    ['UTF-16', utf16(`\uFEFF${NEW}`)],
    ['Windows-1251', windows1251(NEW)],
    ['blank lines and tabs', utf8(NEW.replaceAll('\n', '\n\n').replace(/(?<=\d) /g, '\t'))],
    ['sections of other data', utf8(`${NEW}$NodeData\n1\n"T"\n$EndNodeData\n`)],
  ])('is the same with %s', (_, bytes) => expect(readGmsh(bytes, 'm')).toEqual(readGmsh(utf8(NEW), 'm')));

  it.each([
    ['Point(1) = {0, 0, 0};', '1:1: the file is not a Gmsh mesh'],
    [NEW.replace('4.1 0 8', '4 0 8'), '2:1: the file is in version 4.0'],
    [OLD.replace('\n7 1 1 0', '\n7 1,0 1 0'), '18:1: the mesh is damaged here: "1,0" is not'],
    [OLD.replace('\n7 1 1 0', '\n7 1 1'), '18:1: the mesh is damaged here: the line has too few'],
    [OLD.replace('\n7 1 1 0', '\n7 1 1 0 0'), '18:1: the mesh is damaged here: the line has too many'],
    [OLD.replace('\n7 1 1 0', '\n6 1 1 0'), '18:1: node 6 is given twice'],
    [OLD.replace('\n7 1 1 0', '\n7 0 0 0'), 'two nodes lie at (0, 0, 0) mm'],
    [OLD.replace('7 15 16', '7 15 99'), '43:1: element 10 has node 99'],
    [OLD.replace('7 15 16', '7 15 15'), '43:1: Element 10 has one node twice'],
    [OLD.replace('13 7 16', '16 15 7'), '44:1: Elements 10 and 11 have the same corners'],
    [OLD.replace('\n10 2 ', '\n10 6 '), '43:1: the mesh has prisms'],
    [OLD.replace('\n10 2 ', '\n10 21 '), '43:1: the mesh has elements of type 21'],
    [OLD.replace('\n33\n', '\n32\n'), '66:1: the mesh is damaged here: `$EndElements` should follow'],
    [OLD.replace('\n33\n', '\n9\n').replace(/\n10 2 [^$]*/, '\n'), 'add a `Physical Surface`'],
    [
      OLD.replace('\n19\n', '\n20\n20 9 9 0\n').replace('15 2 1 7 7', '15 2 1 7 20'),
      '35:1: the group "column" has a node at (9000, 9000, 0) mm',
    ],
    [OLD + OLD, '68:1: the file has `$MeshFormat` twice'],
  ])('is refused with its line: case %#', (text, refusal) =>
    expect(refusalOf(() => readGmsh(utf8(text), 'm'))).toContain(refusal),
  );

  it.each(PLANS)('is refused if %s is cut short, and never crashes if it is damaged', (name) => {
    const bytes = fixture(name);
    fc.assert(
      fc.property(fc.nat(bytes.length - 2), fc.nat(255), (at, byte) => {
        expect(refusalOf(() => readGmsh(bytes.subarray(0, at), 'm'))).not.toBe('accepted');
        refusalOf(() => readGmsh(Uint8Array.from(bytes).with(at, byte), 'm'));
      }),
      { seed: 1, numRuns: 150 },
    );
  });
});

describe('a model that names a mesh', () => {
  it.each(['block-tet10', 'block-hex27'])('stands alone, and shortens by σ·h/E with %s', (name) => {
    const source = resolved(PRESSED_BLOCK, { 'block.msh': fixture(name) });
    expect(source).toMatch(
      /mesh:\n {2}# From block.msh\n {2}# Read in mm: 300 × 200 × 100 mm.*\n {2}# Groups: "body", "edge", "top"/,
    );
    expect(resolved(source, {})).toBe(source);
    expect(resultOf(source).summary.maxDisplacement.value).toBeCloseTo((3 * 100) / 30000, 9);
  });

  it.each([
    [PRESSED_BLOCK.replace(', unit: mm', ''), NEW, 'model:2:1: mesh.unit: is required'],
    [PRESSED_BLOCK.replace('unit: mm', 'unit: kN'), NEW, '"kN"'],
    [PRESSED_BLOCK, OLD.replace('7 15 16', '7 15 99'), 'block.msh:43:1: element 10'],
    [PRESSED_BLOCK.replace('block.msh', 'block.csv'), 'x,y\n1,2', 'mesh: needs a Gmsh mesh'],
    [column('{ file: block.msh }'), NEW, 'a model of kind section takes no mesh'],
  ])('is refused where the fault is: case %#', (source, text, refusal) =>
    expect(refusalOf(() => resolved(source, { 'block.msh': text, 'block.csv': text }))).toContain(refusal),
  );

  it('is valid by the JSON Schema, before and after', () => {
    const { anyOf = [], $defs } = withShorthands(modelJsonSchema());
    const solid = anyOf.find((kind) => JSON.stringify(kind).includes('"const":"solid"'));
    const accepts = new Ajv2020({ strict: false, code: { optimize: false } }).compile({ $defs, ...solid });
    const sources = [
      PRESSED_BLOCK,
      resolved(PRESSED_BLOCK, { 'block.msh': fixture('block-hex27') }),
      PRESSED_BLOCK.replace('unit: mm', 'units: mm'),
    ];
    expect(sources.map((source) => accepts(new ModelDocument(source).data))).toEqual([true, true, false]);
  });
});
