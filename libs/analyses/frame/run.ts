import { bucklingModes, type BucklingMode } from '../../fem/frame/buckling.ts';
import { distinct, type Message } from '../../model/message.ts';
import type { Analysis, Step } from '../../model/result.ts';
import { Checker, unchecked } from './checks/checker.ts';
import { envelopeOf } from './envelope.ts';
import { defaultGauge } from './gauge.ts';
import { FrameHistory } from './history.ts';
import { layoutOf } from './layout.ts';
import { frameMessage } from './messages.ts';
import type { FrameInput } from './schema.ts';
import { buildStructure } from './structure.ts';
import { bucklingTables, combinationTable, figuresOf, summaryOf, withoutCapacity, type Figures } from './summary.ts';
import { FrameView } from './view.ts';
import { inputWarnings } from './warnings.ts';

/** The part of a combination's progress that its history takes; its checks take the rest. */
const HISTORY_SHARE = 0.7;

export function* runFrame(input: FrameInput): Analysis {
  const structure = buildStructure(input);
  const { combinations, pushover, toFailure } = structure;
  const gauge = structure.gauge ?? defaultGauge(structure);
  const layout = layoutOf(structure, gauge);
  yield { type: 'layout', layout };

  const view = new FrameView(structure, gauge);
  const checker = input.checks ? new Checker(structure, input.checks) : undefined;
  const figures: Figures[] = [];
  const buckling: BucklingMode[][] = [];
  const stageEnds: Step[] = [];
  const warnings: Message[] = [];
  let [firstStep, firstStage, converged, survived] = [0, 0, true, true];
  for (const [i, combination] of combinations.entries()) {
    const { name, stages } = combination;
    const progress = (fraction: number) => (i + fraction) / combinations.length;
    const place = { firstStep, firstStage, progress: (fraction: number) => progress(HISTORY_SHARE * fraction) };
    const history = new FrameHistory(structure, stages, view, place);
    const { path } = history;
    const observe = checker?.observer(combination, firstStage, path.frame);
    yield* history.followStages((stage, step) => {
      stageEnds.push(step);
      observe?.(stage, step);
    });
    const modes = history.service ? bucklingModes(path.frame, path.unknowns, input.buckling) : [];
    yield* history.followEnding();

    const own = history.warnings;
    if (history.service && modes.length < input.buckling) {
      own.push(frameMessage('no-buckling', { found: modes.length, wanted: input.buckling }));
    }
    converged &&= history.converged;
    survived &&= history.service !== undefined;
    if (converged && checker) {
      const checking = checker.checkDesign(combination, firstStage, history.service !== undefined);
      let next = checking.next();
      for (; !next.done; next = checking.next()) {
        yield { type: 'progress', progress: progress(HISTORY_SHARE + (1 - HISTORY_SHARE) * next.value) };
      }
      converged = next.value;
      if (!converged) own.push(frameMessage('strength-not-converged'));
    }
    figures.push(figuresOf(structure, history, modes));
    buckling.push(modes);
    if (history.converged && figures[i].peakLoad !== undefined && figures[i].ultimateLoadFactor === undefined) {
      own.push(frameMessage('still-rising'));
    }
    warnings.push(
      ...own.map((one) =>
        name === undefined ? one : frameMessage('in-combination', { combination: name, text: one }),
      ),
    );
    firstStep = history.last.index + 1;
    firstStage += stages.length + (pushover || toFailure ? 1 : 0);
  }

  const shown = converged ? figures : figures.map(withoutCapacity);
  const { checks, notChecked, tables } = checker?.outcome(converged) ?? unchecked(survived || !converged);
  return {
    status: converged ? 'completed' : 'not-converged',
    summary: summaryOf(shown),
    checks,
    notChecked,
    warnings: distinct([...warnings, ...inputWarnings(structure)]),
    tables: [
      ...(input.combinations ? [combinationTable(structure, shown)] : []),
      ...tables,
      ...(converged ? bucklingTables(structure, buckling) : []),
      ...(survived && stageEnds.length > 1 ? [envelopeOf(structure, layout, stageEnds)] : []),
    ],
  };
}
