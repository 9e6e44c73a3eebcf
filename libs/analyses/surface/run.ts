import { distinct } from '../../model/message.ts';
import type { Analysis, Outcome } from '../../model/result.ts';
import { DIMENSIONS, type Dimension } from '../../model/units.ts';
import { unchecked } from '../frame/checks/checker.ts';
import { frameMessage } from '../frame/messages.ts';
import { Checker, type Findings } from './checks/checker.ts';
import { mainSpan } from './checks/deflection.ts';
import { equationsOf } from './equations.ts';
import { gaugeOf } from './gauge.ts';
import { History } from './history.ts';
import { layoutOf } from './layout.ts';
import { surfaceMessage } from './messages.ts';
import { Reader } from './snapshot.ts';
import type { Structure } from './structure.ts';
import { endingWarnings, inputWarnings, LEAST_ACROSS } from './warnings.ts';

const IN_SERVICE = {
  maxDeflection: 'length',
  maxDisplacement: 'length',
  maxCrackWidth: 'length',
  maxSteelStress: 'stress',
  maxConcreteStress: 'stress',
} satisfies Record<string, Dimension>;

export const OUTPUTS = {
  ...IN_SERVICE,
  ultimateLoadFactor: 'ratio',
  peakLoad: 'force',
  displacementAtPeak: 'length',
  maxRequiredSteel: 'areaPerLength',
  solves: 'ratio',
} satisfies Record<string, Dimension>;

/** The part of the progress that the history takes, if there are checks. */
const HISTORY_SHARE = 0.9;

function summaryOf({ input, stages }: Structure, history: History, isSound: boolean): Outcome['summary'] {
  const { service, peak, last, path, solves } = history;
  const hasEnded = service !== undefined && last !== service;
  // With one stage of forces, a failure within it is also one under a factor on all loads.
  const inProportion =
    !service &&
    stages.length === 1 &&
    stages[0].loads.drawn.every(({ type }) => type !== 'settlement') &&
    peak.values.loadFactor < 1;
  const figures: Partial<Record<keyof typeof OUTPUTS, number>> = {
    ...Object.fromEntries(Object.keys(IN_SERVICE).map((name) => [name, service?.values[name]])),
    ...(isSound && path.failure && (hasEnded || inProportion) && { ultimateLoadFactor: peak.values.loadFactor }),
    ...(isSound &&
      (hasEnded || inProportion) &&
      (input.pushover ?? path.failure) && {
        peakLoad: peak.values.load,
        displacementAtPeak: peak.values.displacement,
      }),
    solves,
  };
  return Object.fromEntries(
    Object.entries(OUTPUTS).flatMap(([name, dimension]) => {
      const value = figures[name as keyof typeof OUTPUTS];
      return value === undefined ? [] : [[name, { value, unit: DIMENSIONS[dimension].unit }]];
    }),
  );
}

export function* runSurface(structure: Structure): Analysis {
  const { input, locator } = structure;
  const equations = equationsOf(structure);
  const gauge = gaugeOf(structure, equations.assembly);
  const reader = new Reader(structure, equations, gauge);
  const unloaded = reader.read(0, []);
  yield { type: 'layout', layout: layoutOf(structure, gauge, unloaded.fields, Object.keys(unloaded.values)) };

  const history = new History(structure, equations, reader, unloaded);
  const checker = input.checks ? new Checker(structure, equations, input.checks) : undefined;
  const share = checker ? HISTORY_SHARE : 1;
  const { warnings } = history;
  let isBalanced = true;
  const stages = history.followStages((stage, snapshot) => {
    checker?.observe(stage, snapshot);
    const count = input.kind === 'slab' ? Math.round(mainSpan(structure, snapshot) / locator.meanSide) : Infinity;
    if (count < LEAST_ACROSS && !structure.meshed.isSmooth)
      warnings.push(surfaceMessage('coarse', { count, least: LEAST_ACROSS }));
  });
  for (const part of [stages, history.followEnding()]) {
    for (const update of part) {
      if (update.type === 'step') isBalanced &&= update.step.residual <= equations.assembly.tolerance;
      yield update.type === 'layout' ? update : { ...update, progress: share * update.progress };
    }
  }

  let findings: Findings | undefined;
  if (checker && history.converged && isBalanced) {
    const finding = checker.findings(history.service !== undefined);
    let next = finding.next();
    for (; !next.done; next = finding.next()) yield { type: 'progress', progress: share + (1 - share) * next.value };
    findings = next.value;
    if (!findings) warnings.push(frameMessage('strength-not-converged'));
  }
  const converged = history.converged && isBalanced && (!checker || findings !== undefined);
  const stood = history.service !== undefined;
  findings ??= checker?.undecided() ?? { ...unchecked(stood || !converged), warnings: [], summary: {} };
  return {
    ...findings,
    status: converged ? 'completed' : 'not-converged',
    summary: { ...summaryOf(structure, history, converged), ...findings.summary },
    warnings: distinct([
      ...warnings,
      ...endingWarnings(structure, history),
      ...findings.warnings,
      ...inputWarnings(structure),
    ]),
  };
}
