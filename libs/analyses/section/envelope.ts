import { DEFORMATION_CHECK } from '../../codes/deformation-model.ts';
import { isCheck } from '../../codes/verdict.ts';
import type { Message } from '../../model/message.ts';
import type { Check, Table } from '../../model/result.ts';
import { DIMENSIONS, toQuantity } from '../../model/units.ts';
import type { Forces } from '../../sections/cross-section.ts';
import type { Triple } from '../../sections/resultants.ts';
import type { CaseResult } from './case-checks.ts';
import { tripleOf, type LoadCase } from './load-cases.ts';
import { sectionMessage } from './messages.ts';

interface Row {
  load: LoadCase;
  design: Forces | undefined;
  verdicts: Map<string, Pick<Check, 'pass' | 'utilisation'>>;
}

export const FORCE_COLUMNS = [
  { name: 'axialForce', unit: DIMENSIONS.force.unit },
  { name: 'momentX', unit: DIMENSIONS.moment.unit },
  { name: 'momentY', unit: DIMENSIONS.moment.unit },
];

/** To the newton and the newton-millimetre, so that what should be zero reads as zero. */
export const forceCells = (forces: Triple): number[] =>
  forces.map((force, i) => toQuantity(Math.round(force), i === 0 ? 'force' : 'moment').value);

/** A check that has not passed outranks any that has, even where its figure is lower or unknown. */
export const severity = ({ pass, utilisation }: Pick<Check, 'pass' | 'utilisation'>): number =>
  utilisation === null ? (pass ? 0 : Infinity) : pass ? utilisation : 1 + utilisation;

function worstOf<Item>(items: readonly Item[], rank: (item: Item) => number): Item {
  return items.reduce((worst, item) => (rank(item) > rank(worst) ? item : worst));
}

/** Keeps the figures of every set of forces, and of each check only the governing one, with its trace. */
export class Envelope {
  private readonly rows: Row[] = [];
  private readonly worst = new Map<string, Check>();
  private readonly gaps = new Map<string, { reason: Message; count: number }>();

  add({ load, design, findings }: CaseResult): void {
    const verdicts: Row['verdicts'] = new Map();
    for (const check of findings.filter(isCheck)) {
      const { id, pass, utilisation } = check;
      verdicts.set(id, { pass, utilisation });
      const known = this.worst.get(id);
      if (!known || severity(check) > severity(known))
        this.worst.set(id, load.name ? { ...check, combination: load.name } : check);
    }
    const reasons = new Map(
      findings.flatMap((finding) => (isCheck(finding) ? [] : [[finding.message, finding] as const])),
    );
    for (const [text, reason] of reasons) this.gaps.set(text, { reason, count: (this.gaps.get(text)?.count ?? 0) + 1 });
    this.rows.push({ load, design, verdicts });
  }

  checks(): Check[] {
    return [...this.worst.values()];
  }

  /** What the code's formulas did not cover. */
  notCovered(): Message[] {
    const total = this.rows.length;
    return [...this.gaps.values()].map(({ reason, count }) =>
      count === total ? reason : sectionMessage('unchecked-in', { reason, count, total }),
    );
  }

  /** The forces that ask most of the section's strength; if none are for strength, of anything. */
  governing(): LoadCase {
    const strength = this.rows.filter(({ design }) => design);
    if (strength.length > 0)
      return worstOf(strength, ({ verdicts }) => severity(verdicts.get(DEFORMATION_CHECK)!)).load;
    return worstOf(this.rows, ({ verdicts }) => Math.max(0, ...[...verdicts.values()].map(severity))).load;
  }

  /** The given forces, and the utilisation in each check. */
  combinationTable(): Table {
    const ids = [...this.worst.keys()];
    const plain = (name: string) => ({ name, unit: '' });
    return {
      id: 'combinations',
      columns: [plain('name'), ...FORCE_COLUMNS, ...[...ids, 'governing', 'utilisation', 'pass'].map(plain)],
      rows: this.rows.map(({ load, verdicts }) => {
        const [id, worst] = verdicts.size > 0 ? worstOf([...verdicts], ([, verdict]) => severity(verdict)) : [];
        const each = ids.map((one) => verdicts.get(one)?.utilisation ?? null);
        return [
          load.name ?? '',
          ...forceCells(tripleOf(load)),
          ...each,
          id ?? null,
          worst?.utilisation ?? null,
          worst?.pass ?? null,
        ];
      }),
    };
  }

  /** The design forces, to be drawn with the design curves and surface. */
  loadPointTable(): Table {
    const plain = (name: string) => ({ name, unit: '' });
    return {
      id: 'load-points',
      columns: [plain('name'), ...FORCE_COLUMNS, plain('utilisation'), plain('pass')],
      rows: this.rows.flatMap(({ load, design, verdicts }) => {
        const verdict = verdicts.get(DEFORMATION_CHECK);
        return design && verdict
          ? [[load.name ?? '', ...forceCells(tripleOf(design)), verdict.utilisation, verdict.pass]]
          : [];
      }),
    };
  }
}
