import type { BeamGeometry } from '../../model/geometry.ts';
import type { Layout, Step } from '../../model/result.ts';
import { openCracks } from '../../presentation/beam/cracks.ts';
import { loadMarks, loadRoom } from '../../presentation/beam/load-marks.ts';
import { netLoads, type NetLoads } from '../../presentation/beam/net-loads.ts';
import { poseOf, type Pose } from '../../presentation/beam/pose.ts';
import { fitSheet, type Sheet } from '../../presentation/beam/sheet.ts';
import { peaks } from '../../presentation/beam/stations.ts';
import { supportMarks } from '../../presentation/beam/support-marks.ts';
import { polyline } from '../../presentation/drawing/polyline.ts';
import { rangeOf } from '../../presentation/drawing/range.ts';
import type { Scale } from '../../presentation/words/numbers.ts';
import type { Words } from '../../presentation/words/words.ts';
import { COLOURS } from '../palette.ts';
import * as svg from './svg.ts';

/** `down` is the sign that is drawn below the axis. */
const DIAGRAMS = [
  { field: 'moment', down: 1, colour: COLOURS.accent },
  { field: 'shear', down: -1, colour: COLOURS.shear },
  { field: 'axialForce', down: -1, colour: COLOURS.steel },
  { field: 'deflection', down: 1, colour: COLOURS.muted },
];
const ORDINATES = 44;
const DIAGRAM_HEIGHT = ORDINATES + 42;
/** Below this a value is round-off, and must not be blown up to fill its diagram. */
const NEGLIGIBLE = 1e-4;

function drawLoads(words: Words, loads: NetLoads, pose: Pose, height: number): string {
  const { spread, forces, moments, labels } = loadMarks({ loads, envelope: [loads], pose, height }, words);
  const heavy = { ...svg.LOAD, 'stroke-width': 1.8 };
  return [
    ...spread.flatMap(({ area, outline, arrows }) => [
      svg.path(area, { fill: COLOURS.accent, 'fill-opacity': 0.08 }),
      svg.path(outline, { stroke: COLOURS.accent }),
      svg.path(arrows, { ...svg.LOAD, 'stroke-width': 0.8 }),
    ]),
    ...forces.map((d) => svg.path(d, heavy)),
    ...moments.map(({ transform, arc, head }) =>
      svg.element('g', { transform }, svg.path(arc, { ...heavy, fill: 'none' }), svg.path(head, heavy)),
    ),
    svg.labelSet(labels, COLOURS.accent),
  ].join('');
}

function diagram(
  sheet: Sheet,
  stations: number[],
  values: number[],
  scale: Scale,
  { down, colour }: (typeof DIAGRAMS)[number],
) {
  const { min, max } = rangeOf([values.map((value) => down * value)]);
  const perUnit = max - min > NEGLIGIBLE ? ORDINATES / (max - min) : 0;
  const base = 26 - min * perUnit;
  const toY = (value: number) => base + down * value * perUnit;
  const [start, end] = [stations[0], stations[stations.length - 1]].map((x) => [sheet.toPixel(x), base]);
  const labels = peaks(stations, values, Math.max(NEGLIGIBLE, 0.01 * (max - min))).map(({ x, value }) => ({
    x: sheet.toPixel(x),
    y: toY(value) + (down * value > 0 ? 12 : -4),
    text: scale.number(value),
  }));
  return [
    svg.path(
      `${polyline([start, ...stations.map((x, i) => [sheet.toPixel(x), toY(values[i])]), end])}Z`,
      svg.area(colour),
    ),
    svg.path(polyline([start, end]), { stroke: COLOURS.ink, 'stroke-width': 0.8 }),
    svg.labelSet(labels, colour),
  ].join('');
}

/** The elevation with its loads, cracks and reactions, over its diagrams at the same scale. */
export function beamPicture(words: Words, beam: BeamGeometry, layout: Layout, step: Step): svg.Picture {
  const { t, numbers } = words;
  const { length, height, bars, supports } = beam;
  const { stations, joints } = layout.points;
  const { fields } = step;
  const loads = netLoads(beam.loads, fields.loadScale);
  const sheet = fitSheet(beam, svg.WIDTH, 1);
  const top = loadRoom(loads.distributed.length > 0, loads.forces.length > 0);
  const pose = poseOf(sheet, top, stations, fields.deflection, 0);
  const bottom = pose.y(0, height);
  const amount = (value: number, unit: string) => numbers.quantity({ value, unit });

  const cracks = openCracks(joints, step).map(
    ({ x, face, depth }) =>
      `M${pose.toPixel(x)} ${face === 'top' ? top : bottom}v${(face === 'top' ? depth : -depth) * sheet.scale}`,
  );
  const reactions = layout.points.supports.flatMap((x, i) =>
    supports.some((support) => support.x === x && support.type === 'free')
      ? []
      : { x: sheet.toPixel(x), y: bottom + 33, text: t('beam.reaction', { value: amount(fields.reaction[i], 'kN') }) },
  );
  const imposed = [
    ...loads.settlements.map(({ x, value }) => ({
      x: sheet.toPixel(x),
      y: bottom + 46,
      text: t(value > 0 ? 'beam.settled' : 'beam.lifted', { value: amount(Math.abs(value), 'mm') }),
    })),
    ...loads.temperatures.map((heat) => ({
      x: sheet.toPixel((heat.from + heat.to) / 2),
      y: bottom + 16,
      text: t('beam.heat', { top: amount(heat.top, '°C'), bottom: amount(heat.bottom, '°C') }),
    })),
  ];
  const chain = bottom + (loads.settlements.length > 0 ? 64 : 52);
  const shown = DIAGRAMS.filter(
    ({ field }) =>
      field in fields && (field !== 'axialForce' || fields[field].some((value) => Math.abs(value) > NEGLIGIBLE)),
  );

  return svg.picture(
    chain + 12 + shown.length * DIAGRAM_HEIGHT,
    svg.path(pose.band(0, height), svg.CONCRETE),
    svg.path(cracks.join(''), { stroke: COLOURS.tension, 'stroke-width': 0.9 }),
    svg.path(bars.map(({ depth, from, to }) => polyline(pose.fibre(depth, from, to))).join(''), {
      stroke: COLOURS.steel,
      'stroke-width': 1.5,
    }),
    ...supportMarks(beam, pose).map(({ d, transform }) => svg.path(d, { ...svg.SUPPORT, transform })),
    drawLoads(words, loads, pose, height),
    svg.labelSet(reactions, COLOURS.ink),
    svg.labelSet(imposed, COLOURS.accent),
    svg.dimensions(
      words,
      [...new Set([0, ...supports.map(({ x }) => x), length])].sort((a, b) => a - b),
      sheet.toPixel,
      chain,
    ),
    ...shown.map((one, i) => {
      const scale = numbers.scale(layout.fields[one.field].unit);
      return svg.moved(
        0,
        chain + 12 + i * DIAGRAM_HEIGHT,
        svg.title(2, 9, scale.heading(one.field)),
        diagram(sheet, stations, fields[one.field], scale, one),
      );
    }),
  );
}
