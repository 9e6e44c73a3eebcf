import {
  checkSlab,
  checkWall,
  slabSteel,
  steelYield,
  stripCrushing,
  wallCrushing,
  wallSteel,
  wallTension,
} from '../../../codes/manual/index.ts';
import type { Trace } from '../../../codes/trace.ts';
import { checkFrom, undecided, vetoed } from '../../../codes/verdict.ts';
import { steelSchema, type Steel } from '../../../materials/steel.ts';
import type { Message } from '../../../model/message.ts';
import type { Check, Table } from '../../../model/result.ts';
import { DIMENSIONS, unitSize } from '../../../model/units.ts';
import { frameMessage } from '../../frame/messages.ts';
import { placeValues } from '../history.ts';
import { surfaceMessage } from '../messages.ts';
import type { Region } from '../regions.ts';
import { resistanceOf, strengthsOf } from '../strengths.ts';
import type { Structure } from '../structure.ts';
import type { DesignState } from './design-forces.ts';

export const MANUAL = 'Manual to SP 63.13330 (2017)';

/** Concrete without bars breaks with no warning, and shrinkage uses its strength too. Beyond this part of that, bars are asked for. */
const MOST_PLAIN = 0.5;

type Resistance = ReturnType<typeof resistanceOf>;
type Criterion = (section: Resistance, forces: number[], trace?: Trace) => number;

/** What is asked of each point. `utilisations` gives those of `criteria`, at less cost than they do one by one. */
interface Rules {
  criteria: Record<string, { clause: string; of: Criterion }>;
  /** `plain` is that of concrete that takes a tension alone, for want of bars. */
  utilisations(section: Resistance, forces: number[]): { all: number[]; plain: number };
  areas: string[];
  required(section: Resistance, steel: ReturnType<typeof strengthsOf>, forces: number[]): number[] | undefined;
}

const WALL: Rules = {
  criteria: {
    'wall-tension': { clause: '(5.54)', of: wallTension },
    'wall-crushing': { clause: '(5.37)', of: wallCrushing },
    'wall-strips': { clause: '(5.65)', of: stripCrushing },
  },
  utilisations(section, forces) {
    const { steel, crushing, strips } = checkWall(section, forces);
    return { all: [steel, crushing, strips], plain: steelYield(section, forces).utilisation > steel ? steel : 0 };
  },
  areas: ['requiredX', 'requiredY'],
  required(section, steel, forces) {
    const found = wallSteel(section, steel, forces);
    return found && [found.x, found.y];
  },
};

const SLAB: Rules = {
  criteria: { 'slab-strength': { clause: '(6.14)–(6.71)', of: (...given) => checkSlab(...given).utilisation } },
  utilisations(section, forces) {
    const { utilisation, governing } = checkSlab(section, forces);
    return { all: [utilisation], plain: governing === 'plain' ? utilisation : 0 };
  },
  areas: ['requiredBottomX', 'requiredBottomY', 'requiredTopX', 'requiredTopY'],
  required(section, steel, forces) {
    const found = slabSteel(section, steel, forces);
    return found && [found.bottomX, found.bottomY, found.topX, found.topY];
  },
};

export const strengthChecksOf = (kind: string): string[] => Object.keys((kind === 'wall' ? WALL : SLAB).criteria);

/** The weakest steel of a region, or of the model where the region has none. */
function steelOf({ bars }: Region, all: readonly Region[]): Steel | undefined {
  const steels = (bars.length > 0 ? bars : all.flatMap((region) => region.bars)).map(({ steel }) => steel);
  return steels.toSorted((a, b) => a.design.tensileYield - b.design.tensileYield).at(0);
}

/** In mm, and as a part of the thickness: where required bars are taken to lie in a section that has none. */
const USUAL_AXIS_DISTANCE = 35;
const DEEPEST_BARS = 0.25;

function withPlaces(region: Region, steel: Steel): Region {
  const axisDistance = Math.min(USUAL_AXIS_DISTANCE, DEEPEST_BARS * region.thickness);
  const none = { face: 'bottom', angle: 0, area: 0, diameter: 0, axisDistance, steel } as const;
  return region.bars.length > 0 ? region : { ...region, bars: [none] };
}

interface Worst {
  utilisation: number;
  stage: number;
  element: number;
  section: Resistance;
  forces: number[];
}

/** The manual's criteria and the steel that they ask for, in every element, over the ends of all stages. */
export class StrengthChecks {
  private readonly rules: Rules;
  private readonly worst: (Worst | undefined)[] = [];
  private readonly utilisations: Float64Array;
  private readonly required: Float64Array[];
  private readonly steels: Steel[];
  private plain = { utilisation: 0, element: 0 };
  readonly warnings: Message[] = [];

  constructor(private readonly structure: Structure) {
    const { kind, regionOf, regions } = structure;
    this.rules = kind === 'wall' ? WALL : SLAB;
    this.utilisations = new Float64Array(regionOf.length);
    this.required = this.rules.areas.map(() => new Float64Array(regionOf.length));
    const usual = regions[0].concrete.edition?.startsWith('EN') ? 'B500B' : 'A500';
    this.steels = regions.map((region) => steelOf(region, regions) ?? steelSchema.parse(usual));
    if (!steelOf(regions[0], regions))
      this.warnings.push(surfaceMessage('assumed-steel', { steel: usual, distance: USUAL_AXIS_DISTANCE }));
  }

  /** Yields the part of the elements that is done. */
  *observe(stage: number, state: DesignState): Generator<number, void, void> {
    const { rules, worst, utilisations, required } = this;
    const { regions, regionOf, stages } = this.structure;
    const basis = stages[stage].creepCoefficient === undefined ? 'design' : 'sustainedDesign';
    const sections = regions.map((region, i) => resistanceOf(withPlaces(region, this.steels[i]), basis));
    const steels = this.steels.map((steel) => strengthsOf(steel, basis));
    for (const [element, region] of regionOf.entries()) {
      if (element % 2000 === 1999) yield element / regionOf.length;
      for (const forces of regions[region].isJoint ? [] : state.forcesOf(element)) {
        const section = sections[region];
        const { all, plain } = rules.utilisations(section, forces);
        if (plain > this.plain.utilisation) this.plain = { utilisation: plain, element };
        all.forEach((utilisation, i) => {
          utilisations[element] = Math.max(utilisations[element], utilisation);
          if (utilisation > (worst[i]?.utilisation ?? -1) * (1 + 1e-6))
            worst[i] = { utilisation, stage, element, section, forces };
        });
        const areas = rules.required(section, steels[region], forces);
        required.forEach((own, i) => (own[element] = Math.max(own[element], areas?.[i] ?? Infinity)));
      }
    }
  }

  checks(): Check[] {
    const { locator, stages, regions } = this.structure;
    const parts = stages.flatMap(({ loads }) => loads.parts);
    const count = parts.filter(({ loadFactor }) => loadFactor === undefined).length;
    const materials = regions.flatMap(({ concrete, bars }) => [concrete, ...bars.map(({ steel }) => steel)]);
    const measured = [...new Set(materials.flatMap(({ edition, label }) => (edition ? [] : [label])))];
    const shared = [
      surfaceMessage('by-linear-run'),
      ...(count > 0 ? [frameMessage('no-load-factor', { count, total: parts.length })] : []),
      ...(measured.length > 0 ? [frameMessage('measured-strengths', { materials: measured.join(', ') })] : []),
      ...(materials.some(({ edition }) => edition?.startsWith('EN')) ? [surfaceMessage('eurocode-strengths')] : []),
    ];
    return Object.entries(this.rules.criteria).map(([id, { clause, of }], i) => {
      const found = this.worst[i];
      if (!found) return undecided(id, surfaceMessage('nothing-to-check'));
      const { utilisation, stage, element, section, forces } = found;
      const trace: Trace = [];
      if (utilisation > 0) of(section, forces, trace);
      const isSkew = this.rules === SLAB && checkSlab(section, forces).skewBarsIgnored;
      const notes = [
        surfaceMessage('governing-element', { element: element + 1 }),
        ...(isSkew ? [surfaceMessage('skew-bars')] : []),
        ...shared,
      ];
      const values = placeValues(locator.cells.centres[element]);
      const lines = trace.filter(({ result }) => Number.isFinite(result.value));
      const check = checkFrom(id, 'ratio', {
        demand: utilisation,
        capacity: 1,
        utilisation,
        edition: MANUAL,
        clause,
        stage,
        values,
        notes,
        trace: lines,
      });
      if (!Number.isFinite(utilisation))
        return { ...check, demand: null, notes: [surfaceMessage('nothing-resists'), ...notes] };
      if (i > 0 || this.plain.utilisation <= MOST_PLAIN) return check;
      return vetoed(
        check,
        surfaceMessage('rests-on-plain', {
          element: String(this.plain.element + 1),
          percent: 100 * this.plain.utilisation,
        }),
      );
    });
  }

  /** The largest area in any one direction and face, per unit of width; Infinity if somewhere no steel suffices. */
  get largestRequired(): number {
    return Math.max(...this.required.map((own) => own.reduce((most, area) => Math.max(most, area), 0)));
  }

  table(): Table {
    const { locator, regions, regionOf } = this.structure;
    const shown = (value: number, size = 1) => (Number.isFinite(value) ? Number((value / size).toPrecision(6)) : null);
    const columns = (names: string[], unit = '') => names.map((name) => ({ name, unit }));
    return {
      id: 'design-map',
      columns: [
        ...columns(['element']),
        ...columns(['x', 'y', 'z'], 'mm'),
        ...columns(['checked', 'utilisation']),
        ...columns(this.rules.areas, DIMENSIONS.areaPerLength.unit),
      ],
      rows: locator.cells.centres.map((centre, element) => [
        element + 1,
        ...centre.map((value) => Math.round(10 * value) / 10 + 0),
        !regions[regionOf[element]].isJoint,
        shown(this.utilisations[element]),
        ...this.required.map((own) => shown(own[element], unitSize('areaPerLength'))),
      ]),
    };
  }
}
