import { building, rectangle } from './building.ts';
import { Dice, fromThrows, randomSuite } from './random-models.ts';

function frameFrom(throws: number[]) {
  const { between, chance, oneOf, several } = new Dice(throws);
  const space = chance(0.15);
  const storeys = several(space ? 2 : 4, 2800, 5000);
  const baysX = several(space ? 2 : 3, 3500, 8000);
  const { nodes, members, floors } = building({ storeys, baysX, baysY: space ? several(1, 4000, 6000) : undefined });
  const [concrete, steel] = oneOf<unknown[]>(
    [oneOf('B20', 'B25', 'B30', 'B40', 'B60'), oneOf('A400', 'A500', 'A600')],
    [oneOf('C20/25', 'C30/37', 'C50/60'), 'B500B'],
    [{ fc: between(18, 60) }, { fy: between(300, 600) }],
  );
  const [side, width, depth] = [between(300, 600), between(250, 400), Math.max(...baysX) / between(9, 14)].map(
    Math.round,
  );
  const stirrups = { diameter: 10, spacing: 100, steel, confines: chance(0.3) };
  const beamSteel = between(0.004, 0.018) * width * depth;
  const flange = chance(0.3) && {
    shape: { type: 'T', width, height: depth, flangeWidth: 3 * width, flangeThickness: 100 },
  };
  const sections = {
    column: rectangle(side, side, concrete, steel, between(0.005, 0.018) * side * side, { stirrups }),
    beam: { ...rectangle(width, depth, concrete, steel, beamSteel), ...flange },
  };
  const base = oneOf<unknown>('fixed', 'fixed', 'pin', { x: true, y: true, z: 2e5, rx: 5e4, ry: 5e4, rz: true });
  const rigid = chance(0.3) ? { rigidEnds: [side / 2, side / 2] } : {};
  const hinged = base === 'fixed' && chance(0.2) ? { end: 'hinge' } : {};

  const beams = members.filter(({ role }) => role === 'beam').map(({ name }) => name);
  const line = (between(0.2, 0.6) * 10 * beamSteel * 400 * 0.8 * depth) / Math.max(...baysX) ** 2;
  const top = floors[floors.length - 1];
  const lateral = (value: number) =>
    floors
      .slice(1)
      .map(([node], i) => ({ type: 'point', node, value: (value * (i + 1)) / storeys.length, direction: 'x' }));
  const thrust = (between(0, 0.3) * 20 * side * side) / 1000;
  const stages = [
    {
      loads: [
        { type: 'uniform', member: beams, value: 0.6 * line },
        { type: 'point', node: top, value: thrust },
      ],
      ...oneOf({}, {}, { sustained: true }, { duration: between(100, 5000) }),
    },
    {
      loads: oneOf<object[]>(
        [{ type: 'uniform', member: beams.filter((_, i) => i % 2 === 0), value: 0.4 * line }],
        [{ type: 'point', member: beams[0], at: between(0.2, 0.8) * baysX[0], value: 2 * line }],
        lateral(between(5, 40)),
        [{ type: 'settlement', node: floors[0][0], value: between(2, 15) }],
        [{ type: 'temperature', member: beams, top: between(-25, 25), bottom: between(-10, 10) }],
      ),
    },
  ];
  const height = storeys.reduce((sum, storey) => sum + storey);
  const pushover = { loads: lateral(10), node: top[0], direction: 'x', target: between(0.02, 0.06) * height };
  return {
    kind: 'frame',
    nodes,
    supports: Object.fromEntries(floors[0].map((node) => [node, base])),
    sections,
    members: members.map(({ name, from, to, role }) => ({
      name,
      from,
      to,
      section: role,
      ...(role === 'beam' && { ...rigid, ...hinged }),
    })),
    selfWeight: true,
    stages,
    ...(chance(0.5) ? { pushover } : { toFailure: true }),
  };
}

/** Plane and space buildings within practice, with every kind of support, stage and ending, on default settings. */
export const anyFrame = fromThrows(frameFrom);

export const randomFrames = randomSuite('frames', anyFrame, 200, 0.995);
