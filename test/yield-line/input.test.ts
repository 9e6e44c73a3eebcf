import { expect, it } from 'vitest';
import { InputError } from '../../libs/model/input-error.ts';
import { BOTH_FACES, layer, panel, parse, simpleSpan } from './models.ts';

function faultsOf(model: object): string[] {
  try {
    parse(simpleSpan(model));
    return [];
  } catch (fault) {
    if (!(fault instanceof InputError)) throw fault;
    return fault.issues.map(({ field, code }) => `${field} ${code.replace('yield-line.', '')}`);
  }
}

const edges = (left: string, right = 'free') => ({ left, right, front: 'free', back: 'free' });
const hole = (x: number) => ({ sizeX: 500, sizeY: 500, x });
const clamped = { type: 'strip', spans: [4000], ends: 'clamped' };

it.each([
  ['moments bars-or-moments', { moments: BOTH_FACES }],
  ['bars bars-or-moments', { bars: [] }],
  ['thickness needed-by-bars', { thickness: undefined }],
  ['bars.0 spacing-or-area', { bars: [layer({ spacing: 200 })] }],
  ['bars.0.axisDistance bars-outside', { bars: [layer({ axisDistance: 130 })] }],
  ['bars.0.to beyond-slab', { bars: [layer({ to: 4500 })] }],
  ['bars.0.to empty-range', { bars: [layer({ from: 2000, to: 1000 })] }],
  ['bars.0.band.to beyond-slab', { slab: panel(), bars: [layer({ direction: 'y', band: { to: 5000 } })] }],
  ['bars.0 whole-slab', { slab: { type: 'circle', radius: 3000 }, bars: [layer({ from: 500 })] }],
  ['slab.edges unsupported', { slab: panel({ edges: edges('hinged') }) }],
  ['slab.ribs.0.edge rib-not-free', { slab: panel({ ribs: [{ edge: 'left', sagging: 10 }] }) }],
  ['slab.openings.0 opening-outside', { slab: panel({ openings: [hole(250)] }) }],
  ['slab.openings.1 openings-meet', { slab: panel({ openings: [hole(1000), hole(1500)] }) }],
  ['slab.holeRadius too-large', { slab: { type: 'circle', radius: 3000, holeRadius: 3000 } }],
  ['loads foundation-loads', { slab: { type: 'foundation', radius: 3000, shaftRadius: 900 }, loads: [{ value: 5 }] }],
  ['lowerBound needs-lower-bound', { slab: panel({ edges: edges('hinged', 'hinged') }), lowerBound: false }],
  ['lowerBound grid-too-large', { slab: panel({ spanY: 12000 }), lowerBound: { divisions: 32 } }],
  ['gain gain-shape', { gain: { type: 'framed' } }],
  ['gain arch-surround', { slab: clamped, gain: { type: 'arch' } }],
  ['gain gain-thin', { slab: clamped, thickness: 120, gain: { type: 'framed' } }],
  ['gain gain-bars', { slab: panel(), gain: { type: 'deflected-shape' } }],
  ['gain.outerEdge gain-long-edge', { slab: panel({ spanY: 9000 }), gain: { type: 'framed', outerEdge: 'left' } }],
])('refuses with %s', (fault, model) => {
  expect(faultsOf(model)).toEqual([fault]);
});
