import { trianglesOf } from '../bounds/panel-grid.ts';
import { stripField } from '../bounds/strip-field.ts';
import { bestMechanism, manualMechanism } from '../mechanisms/search.ts';
import { boxOf, endsOf, supportsOf } from '../outline.ts';
import { ascending, SAME_PLACE, subdivided, type Panel, type Zones } from '../plan.ts';
import type { SlabInput } from '../schema.ts';
import { foldedPicture, loadOfPattern } from './folded.ts';
import { HELD, type Shape } from './shape.ts';

/** Each span as a panel with free sides, clamped where the strip goes on. */
export function spansOf(slab: SlabInput<'strip'>, zones: Zones): Panel[] {
  const [supports, ends, width] = [supportsOf(slab), endsOf(slab), boxOf(slab).to[1]];
  return slab.spans.map((_, i) => ({
    from: [supports[i], 0],
    to: [supports[i + 1], width],
    edges: [
      { support: i === 0 ? ends[0] : 'clamped' },
      { support: i === slab.spans.length - 1 ? ends[1] : 'clamped' },
      { support: 'free' },
      { support: 'free' },
    ],
    openings: [],
    zones,
  }));
}

export function stripShape(slab: SlabInput<'strip'>, normative: Zones): Shape {
  const [supports, ends] = [supportsOf(slab), endsOf(slab)];
  const mechanisms = spansOf(slab, normative).map(bestMechanism);
  const fixed = ascending([...supports, ...normative.lines[0]]);
  const hinges = mechanisms.flatMap((one, i) =>
    one.hinges
      .map(({ from }) => from[0])
      .filter((x) => fixed.every((line) => Math.abs(line - x) > slab.spans[i] / 1000)),
  );
  const places = subdivided(ascending([...fixed, ...hinges]), Math.max(...slab.spans) / 16);
  function weakest(zones: Zones) {
    const spans = spansOf(slab, zones).map((panel, i) => ({ panel, mechanism: mechanisms[i] }));
    return spans.toSorted((a, b) => loadOfPattern(a.panel, a.mechanism) - loadOfPattern(b.panel, b.mechanism))[0];
  }
  function heldAt([x]: readonly number[]): number {
    const i = supports.findIndex((place) => Math.abs(place - x) <= SAME_PLACE);
    const isClamped = (i === 0 && ends[0] === 'clamped') || (i === slab.spans.length && ends[1] === 'clamped');
    return i < 0 ? 0 : HELD.down | (isClamped ? HELD.aboutY : 0);
  }
  return {
    picture() {
      const { panel, mechanism } = weakest(normative);
      return foldedPicture(panel, mechanism, trianglesOf(normative, [places, normative.lines[1]]), heldAt);
    },
    manualLoad: (zones) => Math.min(...spansOf(slab, zones).map((panel) => manualMechanism(panel).load)),
    upperBound(zones, trace) {
      const { panel, mechanism } = weakest(zones);
      return loadOfPattern(panel, mechanism, trace);
    },
    lowerBound: (zones) => stripField(zones, supports, ends, places),
  };
}
