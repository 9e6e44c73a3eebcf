import { equation, given, MECHANICS, unconfirmed, type Trace } from '../../codes/trace.ts';
import type { Update } from '../../model/result.ts';
import { gainFactor } from './gains.ts';
import { label } from './messages.ts';
import type { YieldLineInput } from './schema.ts';
import type { FieldSearch, SafeField, Shape } from './shapes/shape.ts';
import type { Strength } from './strength.ts';

/** Where design and normative moments keep one ratio within this, one safe field serves both. */
const EVEN_RATIOS = 1.02;

const givenLowerBound = given(label('lower-bound'), MECHANICS, 'areaLoad', 'p_l');
const givenShare = given(label('design-share'), MECHANICS, 'ratio', 'k');
const scaledBound = equation(label('design-lower-bound'), MECHANICS, 'areaLoad', 'p_l = k * p_n');
const raisedLoad = equation(label('raised-load'), unconfirmed(''), 'areaLoad', 'p_g = k_g * p_0');

/** The loads of a slab with one set of strengths. Only `value` has the gain. */
export interface Collapse {
  manual: number;
  upper: number;
  lower?: number;
  gain?: number;
  value: number;
  trace: Trace;
}

export interface Collapses {
  normative: Collapse;
  design: Collapse;
  field?: SafeField;
}

function* reporting(search: FieldSearch, start: number, end: number): Generator<Update, SafeField | undefined, void> {
  for (;;) {
    const { done, value } = search.next();
    if (done) return value;
    yield { type: 'progress', progress: start + (end - start) * value };
  }
}

/** A slab that folds under no load has nothing to search for. */
export const hasField = (input: YieldLineInput, shape: Shape, { zones }: Strength): boolean =>
  input.lowerBound !== false && shape.lowerBound !== undefined && shape.upperBound(zones) > 0;

/** Undefined if a lower bound was sought and not found. */
export function* findCollapses(
  input: YieldLineInput,
  shape: Shape,
  normative: Strength,
  design: Strength,
): Generator<Update, Collapses | undefined, void> {
  function collapse(strength: Strength, lowerBound?: (trace: Trace) => number): Collapse {
    const trace: Trace = [];
    const [manual, upper] = [shape.manualLoad(strength.zones), shape.upperBound(strength.zones, trace)];
    // Where the bounds meet, the least capacity of a bare face can lift the lower one by a few millionths.
    const lower = lowerBound && Math.min(lowerBound(trace), upper);
    const p_0 = lower ?? upper;
    const gain = input.gain && p_0 > 0 ? gainFactor(input.gain, input.slab, strength, manual, trace) : undefined;
    return { manual, upper, lower, gain, value: gain ? raisedLoad({ k_g: gain, p_0 }, trace) : p_0, trace };
  }
  if (!hasField(input, shape, normative)) return { normative: collapse(normative), design: collapse(design) };

  const ratios = design.sections.map(({ moment }, i) => moment / normative.sections[i].moment);
  if (input.slab.type === 'rectangle' && input.slab.ribs.length > 0) ratios.push(1);
  const least = Math.min(...ratios);
  const isEven = input.slab.type === 'rectangle' && Math.max(...ratios) <= EVEN_RATIOS * least;
  const field = yield* reporting(shape.lowerBound!(normative.zones), 0, isEven ? 1 : 0.5);
  const designField = isEven ? field : field && (yield* reporting(shape.lowerBound!(design.zones), 0.5, 1));
  if (!field || !designField) return undefined;
  return {
    field,
    normative: collapse(normative, () => field.load),
    design: collapse(design, (trace) =>
      isEven && least !== 1
        ? scaledBound({ k: givenShare(least, trace), p_n: field.load }, trace)
        : givenLowerBound(designField.load, trace),
    ),
  };
}
