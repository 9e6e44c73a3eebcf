import { describe, expect, it } from 'vitest';
import { ElasticSurface } from '../../libs/analyses/cases/elastic-surface.ts';
import { ElasticSection } from '../../libs/fem/surface/elastic-section.ts';
import { vectorAt } from '../../libs/fem/surface/elements/nodal-slots.ts';
import { FACET, RECTANGLES, TRIANGLES, WALL, type Field } from './flat-elements.ts';
import { zeroModes } from './zero-modes.ts';

const PLATE = { thickness: 0.2, modulus: 3e4, poisson: 0.2 };
const STRAINS = [1, -2, 3, 4, -5, 6];

/** Every strain is coupled with every other. */
function coupledSection(): ElasticSection {
  const plain = new ElasticSection(PLATE).elasticStiffness;
  const scale = (i: number) => Math.sqrt(plain[7 * i]) * Math.cos(i + 1);
  return new ElasticSection(
    PLATE,
    plain.map((entry, k) => entry + scale(k % 6) * scale(Math.floor(k / 6))),
  );
}

/** `STRAINS` on top of a rigid movement. */
function fieldAt(x: number, y: number): Field {
  const [ux, vy, shear, wxx, wyy, twist] = STRAINS;
  const [uy, vx, wxy] = [shear / 2 - 0.7, shear / 2 + 0.7, twist / 2];
  const w = 0.3 + 0.4 * x - 0.5 * y + (wxx * x * x + wyy * y * y) / 2 + wxy * x * y;
  const [wx, wy] = [0.4 + wxx * x + wxy * y, -0.5 + wyy * y + wxy * x];
  return { u: 0.1 + ux * x + uy * y, v: 0.2 + vx * x + vy * y, w, ux, uy, vx, vy, wx, wy, wxy };
}

function expectEverywhere(values: Float64Array, expected: number[], tolerance: number): void {
  const errors = values.map((value, i) => Math.abs(value - expected[i % expected.length]));
  expect(Math.max(...errors)).toBeLessThan(tolerance);
}

describe.each([WALL, FACET, ...RECTANGLES, ...TRIANGLES])('the $name', (element) => {
  it('moves freely only as a rigid body', () => {
    for (const divisions of [
      [1, 1],
      [3, 2],
    ] as const) {
      const { discretisation } = element.on(3, 2, divisions);
      expect(zeroModes(new ElasticSurface(discretisation, coupledSection()))).toBe(discretisation.strainCount);
    }
  });

  it('passes the patch test with a fully coupled section', () => {
    const { discretisation, edges } = element.on(3, 2, [5, 5]);
    const { mesh, size, slots, strainCount, nodeOf } = discretisation;
    const patch = new ElasticSurface(discretisation, coupledSection());
    const nodes = [...new Set(nodeOf)];
    const fields = nodes.map((node) => fieldAt(mesh.positions[3 * node], mesh.positions[3 * node + 1]));
    patch.loads.movements.set(fields.flatMap(element.slotsOf));
    const rim = new Set(Object.values(edges).flat());
    mesh.cells.forEach((node, i) => {
      const first = size * Math.floor(i / mesh.corners);
      if (rim.has(node)) patch.holdSlots([...slots.subarray(first, first + size)]);
    });
    expect(patch.held.size).toBeLessThan(discretisation.slotCount);
    // The multipliers leave a jump of up to 1e-5 of the largest slope.
    expectEverywhere(
      patch.solve().set.points.strains,
      STRAINS.slice(0, strainCount),
      discretisation.ties ? 1e-2 : 1e-8,
    );
    const readings = FACET.slotsOf(fields[14]).slice(0, element === WALL ? 2 : 6);
    readings.forEach((value, freedom) => expect(patch.movement(14, freedom)).toBeCloseTo(value, 3));
  });

  it('takes a uniform pull on an edge without disturbance', () => {
    const { discretisation, edges } = element.on(3, 2, [3, 3]);
    const sheet = new ElasticSurface(discretisation, new ElasticSection(PLATE));
    sheet
      .hold([...new Set(discretisation.nodeOf)].slice(0, 1), [0, 1, 2])
      .hold([edges.end[0]], [1, 2])
      .hold([edges.end[3]], [2]);
    const pulls = [
      [edges.start, [-5, -2, 0]],
      [edges.end, [5, 2, 0]],
      [edges.left, [-2, 0, 0]],
      [edges.right, [2, 0, 0]],
    ] as const;
    for (const [nodes, force] of pulls) {
      nodes.slice(1).forEach((node, i) => discretisation.addEdgeLoad(node, nodes[i], force, sheet.loads.forces));
    }
    expectEverywhere(sheet.solve().set.points.forces, [5, 0, 2, 0, 0, 0].slice(0, discretisation.strainCount), 1e-4);
  });

  it('spreads a load with the right resultant', () => {
    const { discretisation } = element.on(3, 2, [3, 3]);
    const { forces } = new ElasticSurface(discretisation, new ElasticSection(PLATE)).spread([1, 2, 3], 5).loads;
    const work = (move: (x: number, y: number) => Partial<Field>) => {
      const still = { u: 0, v: 0, w: 0, ux: 0, uy: 0, vx: 0, vy: 0, wx: 0, wy: 0, wxy: 0 };
      const moves = [...new Set(discretisation.nodeOf)].flatMap((node) => {
        const [x, y] = vectorAt(discretisation.mesh.positions, node);
        return element.slotsOf({ ...still, ...move(x, y) });
      });
      return moves.reduce((sum, value, slot) => sum + value * forces[slot], 0);
    };
    expect(work(() => ({ u: 1 }))).toBeCloseTo(6, 9);
    expect(work((x, y) => ({ u: -y, v: x, uy: -1, vx: 1 }))).toBeCloseTo(6 * (2 * 1.5 - 1), 9);
    expect(work((x) => ({ w: x, wx: 1 }))).toBeCloseTo(element === WALL ? 0 : 6 * (3 - 5) * 1.5, 9);
  });
});
