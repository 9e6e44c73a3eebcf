import { equation, given, MECHANICS, unconfirmed, type Trace } from '../../codes/trace.ts';
import { compared, governing } from '../../codes/verdict.ts';
import type { Check, Table } from '../../model/result.ts';
import { DIMENSIONS, toQuantity } from '../../model/units.ts';
import { bestMechanism } from './mechanisms/search.ts';
import { label } from './messages.ts';
import { capacityAt, SAME_PLACE, type Face, type Panel, type Zones } from './plan.ts';
import type { SlabInput } from './schema.ts';
import { spansOf } from './shapes/strip.ts';

// The spans of a strip one by one, with design strengths.

const leastMoment = equation(label('least-moment'), unconfirmed(''), 'lineMoment', 'm_min = p * l^2 / 24');
const givenMoment = given(label('plastic-moment'), MECHANICS, 'lineMoment', 'm');

const momentAt = (zones: Zones, x: number, face: Face) =>
  Math.min(...[-SAME_PLACE, SAME_PLACE].map((offset) => capacityAt(zones, [x + offset, 0])![face][0]));

/** At the left support, in the middle and at the right support. A hinged end has none. */
function criticalSections({ from: [left], to: [right], edges, zones }: Panel) {
  const over = (x: number, end: number) =>
    edges[end].support === 'clamped' ? { x, moment: momentAt(zones, x, 'top') } : undefined;
  const middle = (left + right) / 2;
  return [over(left, 0), { x: middle, moment: momentAt(zones, middle, 'bottom') }, over(right, 1)];
}

/** The largest moment in a span whose supports take `left` and `right`. It replaces the manual's table 7.1. */
export function spanMoment(p: number, span: number, left: number, right: number): number {
  const x = Math.min(Math.max(span / 2 + (left - right) / (p * span), 0), span);
  return p > 0 ? Math.max(0, (p * x * (span - x)) / 2 - left - ((right - left) * x) / span) : 0;
}

/** The manual's limit on redistribution. */
export function leastMomentCheck(slab: SlabInput<'strip'>, zones: Zones, p: number): Check {
  const checks = spansOf(slab, zones).flatMap((panel, i) =>
    criticalSections(panel)
      .filter((section) => section !== undefined)
      .map(({ x, moment }) => {
        const trace: Trace = [];
        const [demand, capacity] = [leastMoment({ p, l: slab.spans[i] }, trace), givenMoment(moment, trace)];
        return compared('least-moment', 'lineMoment', {
          demand,
          capacity,
          clause: null,
          values: { x: toQuantity(x, 'length') },
          trace,
        });
      }),
  );
  return governing(checks);
}

export function spanTable(slab: SlabInput<'strip'>, zones: Zones, p: number | undefined): Table {
  const moments = ['leftMoment', 'spanMoment', 'rightMoment', 'requiredSpanMoment'];
  return {
    id: 'spans',
    columns: [
      { name: 'span', unit: '' },
      { name: 'upperBoundLoad', unit: DIMENSIONS.areaLoad.unit },
      ...moments.map((name) => ({ name, unit: DIMENSIONS.lineMoment.unit })),
    ],
    rows: spansOf(slab, zones).map((panel, i) => {
      const [left, middle, right] = criticalSections(panel).map((section) => section?.moment ?? 0);
      const required = p === undefined ? null : spanMoment(p, slab.spans[i], left, right);
      return [
        i + 1,
        toQuantity(bestMechanism(panel).load, 'areaLoad').value,
        ...[left, middle, right, required].map((moment) =>
          moment === null ? null : toQuantity(moment, 'lineMoment').value,
        ),
      ];
    }),
  };
}
