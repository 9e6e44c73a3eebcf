import type { FrameGeometry } from '../../model/frame-geometry.ts';
import { labelBeyond } from '../drawing/labels.ts';
import { polyline } from '../drawing/polyline.ts';
import type { Scale } from '../words/numbers.ts';
import { plus, type Projection } from './camera.ts';
import { extremesOf, sideOf, type Force } from './diagrams.ts';
import { stationsOf } from './members.ts';
import type { Pose } from './pose.ts';

/** Below this a force in kN or kN·m is round-off, and must not be blown up to fill the diagram. */
const NEGLIGIBLE = 1e-4;
/** Of the largest value drawn: smaller ones get no figure. */
const MINOR = 0.02;

export interface Series {
  /** By station. */
  values: number[];
  colour: string;
  /** Of an envelope: the sign of the values that it is labelled at. */
  sign?: number;
}

export interface DiagramScene {
  geometry: FrameGeometry;
  pose: Pose;
  projection: Projection;
  force: Force;
  series: Series[];
  /** The value that is drawn `reach` pixels from its member. */
  largest: number;
  reach: number;
}

/** The outline of each series along all members, and the figures at its ends and extremes, largest first. `scale` is that of the force. */
export function diagramMarks(
  { geometry, pose, projection, force, series, largest, reach }: DiagramScene,
  scale: Scale,
) {
  const perUnit = largest > NEGLIGIBLE ? reach / largest : 0;
  const drawn = series.map(({ values, colour, sign = 0 }) => {
    const members = geometry.members.map((member) => {
      const own = stationsOf(member);
      const side = projection.direction(sideOf(member, force));
      const tips = own.map((station) => plus(pose.stations[station], side, values[station] * perUnit));
      const chord = plus(pose.stations[own[own.length - 1]], pose.stations[own[0]], -1);
      const peaks = extremesOf(own.map((station) => values[station])).map((i) => {
        const inward = i === 0 ? 1 : i === own.length - 1 ? -1 : 0;
        return { tip: tips[i], side, value: values[own[i]], inward: chord.map((part) => inward * part) };
      });
      return { peaks, outline: `${polyline([pose.stations[own[0]], ...tips, pose.stations[own[own.length - 1]]])}Z` };
    });
    return {
      colour,
      d: members.map(({ outline }) => outline).join(''),
      peaks: members.flatMap(({ peaks }) => peaks).filter(({ value }) => sign * value >= 0),
    };
  });
  const peaks = drawn.flatMap((one) => one.peaks).sort((a, b) => Math.abs(b.value) - Math.abs(a.value));
  const least = Math.max(MINOR * Math.abs(peaks.at(0)?.value ?? 0), NEGLIGIBLE);
  const labels = peaks
    .filter(({ value }) => Math.abs(value) > least)
    .map(({ tip, side, value, inward }) => {
      const label = labelBeyond(
        tip,
        side.map((part) => part * value),
        scale.number(value),
      );
      // A figure at an end steps off the line of the next member, which would read as a minus sign.
      const { x, y } = labelBeyond([label.x, label.y - 4], inward, label.text);
      return { ...label, x, y };
    });

  return { drawn, labels };
}
