import type { FrameGeometry } from '../../model/frame-geometry.ts';
import type { Layout, Step } from '../../model/result.ts';
import { magnification } from '../../presentation/drawing/magnification.ts';
import { polyline } from '../../presentation/drawing/polyline.ts';
import { rangeOf } from '../../presentation/drawing/range.ts';
import { lengthOf, plus, projectionOf, startingCamera } from '../../presentation/frame/camera.ts';
import { diagramMarks } from '../../presentation/frame/diagram-marks.ts';
import { FORCES, type Force } from '../../presentation/frame/diagrams.ts';
import { hingeMarks, supportMarks } from '../../presentation/frame/joints.ts';
import { loadMarks } from '../../presentation/frame/load-marks.ts';
import { typicalLength } from '../../presentation/frame/members.ts';
import { netLoads } from '../../presentation/frame/net-loads.ts';
import { memberLine, movementOf, poseOf, type Pose } from '../../presentation/frame/pose.ts';
import type { Words } from '../../presentation/words/words.ts';
import { COLOURS } from '../palette.ts';
import * as svg from './svg.ts';

const MOST_LABELS = 40;

/** A sheet no taller than the frame needs. */
function sheetOf(frame: FrameGeometry, width: number, tallest: number, margin: number) {
  const positions = frame.nodes.map(({ position }) => position);
  const project = (height: number) => projectionOf(startingCamera(frame.plane), positions, { width, height }, margin);
  const { place } = project(tallest);
  const ys = positions.map((position) => place(position)[1]).sort((a, b) => a - b);
  const projection = project(Math.min(tallest, ys[ys.length - 1] - ys[0] + 2 * margin + 1));
  const reach = Math.min(0.42 * margin, 0.22 * typicalLength(frame) * projection.scale);
  return { projection, pose: poseOf(frame, projection), reach };
}

const members = (frame: FrameGeometry, pose: Pose) =>
  frame.members.map((member) => polyline(memberLine(pose, member))).join('');

function structure(frame: FrameGeometry, { pose, projection }: ReturnType<typeof sheetOf>): string {
  return [
    svg.path(members(frame, pose), { stroke: COLOURS.ink, 'stroke-width': 1.8 }),
    ...supportMarks(frame, pose, projection, 0).map(({ d, transform, open }) =>
      svg.path(d, { ...svg.SUPPORT, ...(open && { fill: 'none' }), transform }),
    ),
    ...hingeMarks(frame, pose).map((circle) => svg.element('circle', { ...svg.SUPPORT, ...circle })),
  ].join('');
}

export function frameScheme(frame: FrameGeometry): svg.Picture {
  const sheet = sheetOf(frame, svg.WIDTH, 320, 36);
  const labelAt = ([x, y]: number[], text: string) => ({ x, y: y + 4, text });
  const { nodes } = sheet.pose;
  const names = frame.members.map(({ name, nodes: [from, to] }) =>
    labelAt(plus(nodes[from], plus(nodes[to], nodes[from], -1), 0.5), name),
  );
  const joints = frame.nodes.map(({ name }, i) => labelAt(plus(nodes[i], [-8 - 3.2 * name.length, -10]), name));
  return svg.picture(
    sheet.projection.height,
    structure(frame, sheet),
    svg.labelSet(joints.slice(0, MOST_LABELS), COLOURS.muted),
    svg.labelSet(names.slice(0, MOST_LABELS), COLOURS.accent),
  );
}

export function frameLoads(words: Words, frame: FrameGeometry, step: Step): { picture: svg.Picture; factor: number } {
  const sheet = sheetOf(frame, svg.WIDTH, 320, 66);
  const { projection, reach } = sheet;
  const movement = movementOf(step);
  const factor = magnification(rangeOf([movement.stations.map(lengthOf)]).max * projection.scale, 0.7 * reach);
  const loads = netLoads(frame.loads, step.fields.loadScale);
  const marks = loadMarks(
    { loads, geometry: frame, projection, place: projection.place, reach: 0.8 * reach, gap: 3 },
    words,
  );
  const picture = svg.picture(
    projection.height,
    structure(frame, sheet),
    svg.path(members(frame, poseOf(frame, projection, movement, factor)), {
      stroke: COLOURS.tension,
      'stroke-dasharray': '4 2',
    }),
    svg.path(marks.bands, { ...svg.LOAD, 'fill-opacity': 0.08, 'stroke-width': 0.8 }),
    svg.path(marks.arrows, { ...svg.LOAD, 'stroke-width': 0.8 }),
    svg.path(marks.arcs, { stroke: COLOURS.accent }),
    svg.labelSet(marks.labels.slice(0, MOST_LABELS), COLOURS.accent),
  );
  return { picture, factor };
}

/** A diagram of each force, two abreast. `valuesOf` gives one series by station, or the least and the largest. */
export function frameForces(
  { numbers }: Words,
  frame: FrameGeometry,
  layout: Layout,
  valuesOf: (force: Force) => number[][],
): svg.Picture {
  const width = svg.WIDTH / 2;
  const { projection, pose, reach } = sheetOf(frame, width, 270, 64);
  const forces = FORCES.filter((force) => force in layout.fields);
  const row = projection.height + 8;
  return svg.picture(
    Math.ceil(forces.length / 2) * row,
    ...forces.map((force, i) => {
      const all = valuesOf(force);
      const colour = force.startsWith('moment')
        ? COLOURS.accent
        : force.startsWith('shear')
          ? COLOURS.shear
          : COLOURS.steel;
      const series = all.map((values, bound) =>
        all.length === 1
          ? { values, colour }
          : { values, colour: bound ? colour : COLOURS.tension, sign: bound ? 1 : -1 },
      );
      const { min, max } = rangeOf(all);
      const scene = { geometry: frame, pose, projection, force, series, largest: Math.max(-min, max), reach };
      const scale = numbers.scale(layout.fields[force].unit);
      const { drawn, labels } = diagramMarks(scene, scale);
      return svg.moved(
        (i % 2) * width,
        Math.floor(i / 2) * row + 8,
        svg.title(2, 3, scale.heading(force)),
        ...drawn.map(({ d, colour: own }) => svg.path(d, svg.area(own))),
        svg.path(members(frame, pose), { stroke: COLOURS.ink }),
        svg.labelSet(labels.slice(0, reach < 20 ? 8 : MOST_LABELS), COLOURS.ink, width),
      );
    }),
  );
}
