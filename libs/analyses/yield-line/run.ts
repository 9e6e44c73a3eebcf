import { distinct, type Message } from '../../model/message.ts';
import type { Analysis, Check, Outcome, RunEvent, Table } from '../../model/result.ts';
import { DIMENSIONS, toQuantity, type Dimension } from '../../model/units.ts';
import { ductilityCheck, notChecked, strengthCheck } from './checks.ts';
import { findCollapses, hasField, type Collapse, type Collapses } from './collapse.ts';
import { designLoadOf, shaftMoment, type DesignLoad } from './design-load.ts';
import { Drawing } from './drawing.ts';
import { layersOf } from './layers.ts';
import { yieldLineMessage } from './messages.ts';
import { edgesOf } from './outline.ts';
import type { Zones } from './plan.ts';
import type { YieldLineInput } from './schema.ts';
import { rectangleShape } from './shapes/rectangle.ts';
import { circleShape, foundationShape } from './shapes/round.ts';
import type { Shape } from './shapes/shape.ts';
import { stripShape } from './shapes/strip.ts';
import { leastMomentCheck, spanTable } from './spans.ts';
import { strengthOf, type Strength } from './strength.ts';

export const OUTPUTS = {
  collapseLoad: 'areaLoad',
  designCollapseLoad: 'areaLoad',
  designLoad: 'areaLoad',
  lowerBoundLoad: 'areaLoad',
  upperBoundLoad: 'areaLoad',
  manualLoad: 'areaLoad',
  gainFactor: 'ratio',
  shaftMoment: 'lineMoment',
} as const satisfies Record<string, Dimension>;

/** Ratios of two loads above which the user is told of the difference. */
const [NOTABLE, WIDE] = [1.005, 1.1];

const kPa = (load: number) => toQuantity(load, 'areaLoad').value;

function shapeOf(input: YieldLineInput, zones: Zones): Shape {
  const { slab } = input;
  if (slab.type === 'rectangle') return rectangleShape(input, slab, zones);
  if (slab.type === 'strip') return stripShape(slab, zones);
  return slab.type === 'circle' ? circleShape(slab, zones) : foundationShape(slab, zones);
}

/** Which figure is which. */
function* boundNotes({ upper, lower, gain }: Collapse): Generator<Message> {
  if (upper === 0) yield yieldLineMessage('no-capacity');
  else if (lower === undefined) yield yieldLineMessage('upper-only');
  else if (upper > NOTABLE * lower) yield yieldLineMessage('bracketed', { lower: kPa(lower), upper: kPa(upper) });
  if (gain) yield yieldLineMessage('gain', { factor: gain });
}

function* warningsOf({ slab }: YieldLineInput, collapse: Collapse, design: Strength): Generator<Message> {
  const { manual, upper, lower = upper } = collapse;
  yield* boundNotes(collapse);
  if (upper > 0 && manual > NOTABLE * upper) {
    yield yieldLineMessage('manual-unsafe', { manual: kPa(manual), percent: Math.round(100 * (manual / upper - 1)) });
  }
  if (slab.type === 'rectangle') {
    if (upper > WIDE * lower)
      yield yieldLineMessage('wide-bracket', { percent: Math.round(100 * (1 - lower / upper)) });
    if (edgesOf(slab).some(({ support }) => support === 'hinged')) yield yieldLineMessage('corners-held');
  }
  const isOverReinforced = design.sections.some(
    ({ hinge }) => hinge && hinge.compressionDepth > hinge.balanced * hinge.effectiveDepth,
  );
  if (isOverReinforced) yield yieldLineMessage('over-reinforced');
}

function summaryOf({ slab }: YieldLineInput, { normative, design }: Collapses, load?: DesignLoad): Outcome['summary'] {
  const figures: Record<keyof typeof OUTPUTS, number | undefined> = {
    collapseLoad: normative.value,
    designCollapseLoad: design.value,
    designLoad: load?.value,
    lowerBoundLoad: normative.lower,
    upperBoundLoad: normative.upper,
    manualLoad: normative.manual,
    gainFactor: normative.gain,
    shaftMoment:
      load && slab.type === 'foundation'
        ? shaftMoment({ p: load.value, r_1: slab.shaftRadius, r_2: slab.radius })
        : undefined,
  };
  return Object.fromEntries(
    Object.entries(OUTPUTS).flatMap(([name, dimension]) => {
      const value = figures[name as keyof typeof OUTPUTS];
      return value === undefined ? [] : [[name, toQuantity(value, dimension)]];
    }),
  );
}

function sectionTable(normative: Strength, design: Strength): Table {
  const columns = {
    area: 'areaPerLength',
    effectiveDepth: 'length',
    relativeDepth: 'ratio',
    plasticMoment: 'lineMoment',
    designMoment: 'lineMoment',
  } as const;
  return {
    id: 'plastic-moments',
    columns: [
      ...['face', 'direction'].map((name) => ({ name, unit: '' })),
      ...Object.entries(columns).map(([name, dimension]) => ({ name, unit: DIMENSIONS[dimension].unit })),
    ],
    rows: design.sections.flatMap(({ face, axis, hinge, moment }, i) => {
      if (!hinge) return [];
      const { area, effectiveDepth, compressionDepth } = hinge;
      const figures = [area, effectiveDepth, compressionDepth / effectiveDepth, normative.sections[i].moment, moment];
      return [
        [face, 'xy'[axis], ...Object.values(columns).map((dimension, j) => toQuantity(figures[j], dimension).value)],
      ];
    }),
  };
}

function checksOf({ slab }: YieldLineInput, load: DesignLoad, design: Strength, collapse: Collapse): Check[] {
  return [
    strengthCheck(load, design, { ...collapse, notes: [...boundNotes(collapse)] }),
    ...ductilityCheck(design),
    ...(slab.type === 'strip' ? [leastMomentCheck(slab, design.zones, load.value)] : []),
  ];
}

export function* runYieldLine(input: YieldLineInput): Analysis {
  const normative = strengthOf(input, 'normative');
  const design = strengthOf(input, input.sustained ? 'sustainedDesign' : 'design');
  const [shape, load] = [shapeOf(input, normative.zones), designLoadOf(input)];
  const drawing = new Drawing(shape.picture());
  yield { type: 'layout', layout: drawing.layout(input, load?.value, hasField(input, shape, normative)) };

  const collapses = yield* findCollapses(input, shape, normative, design);
  const unchecked = [...notChecked(input, load !== undefined)];
  if (!collapses) {
    const warnings = [yieldLineMessage('not-converged')];
    return { status: 'not-converged', summary: {}, checks: [], notChecked: unchecked, warnings, tables: [] };
  }
  const { value } = collapses.normative;
  const failure: RunEvent = {
    ...yieldLineMessage('collapse', { load: kPa(value) }),
    type: 'failure',
    step: 1,
    mode: 'mechanism',
    values: { load: toQuantity(value, 'areaLoad') },
  };
  for (const step of drawing.steps(value, collapses.field)) {
    yield { type: 'step', step, events: step.index === failure.step ? [failure] : [], progress: 1 };
  }
  return {
    status: 'completed',
    summary: summaryOf(input, collapses, load),
    checks: load ? checksOf(input, load, design, collapses.design) : [],
    notChecked: unchecked,
    warnings: distinct([
      ...warningsOf(input, collapses.normative, design),
      ...(load?.warnings ?? []),
      ...layersOf(input).flatMap(({ bars }) => bars?.steel.warnings ?? []),
      // Only the gains use more of the concrete than its strength.
      ...(input.gain ? (input.concrete?.warnings ?? []) : []),
    ]),
    tables: [
      ...(design.body ? [sectionTable(normative, design)] : []),
      ...(input.slab.type === 'strip' ? [spanTable(input.slab, design.zones, load?.value)] : []),
    ],
  };
}
