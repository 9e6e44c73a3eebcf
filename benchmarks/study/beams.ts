import { stringify } from 'yaml';
import { StudyFile } from '../../libs/studies/definition/study-file.ts';
import { compileStudy } from '../../libs/studies/study.ts';
import { example } from '../../test/harness/client.ts';

/** The example beam to failure, with its checks. Any stretch of a hypercube is like the whole, so parts may be compared. */
export const beamsText = (samples: number) =>
  stringify({
    kind: 'study',
    name: `${samples} beams`,
    model: 'beam.yaml',
    sampling: 'latin-hypercube',
    samples,
    parameters: [
      { path: 'section.shape.height', from: 400, to: 650 },
      { path: 'section.shape.width', from: 250, to: 400 },
      { path: 'section.bars.0.diameter', values: [14, 16, 18, 20, 22, 25, 28, 32] },
      { path: 'section.concrete', values: ['B20', 'B25', 'B30', 'B35', 'B40'] },
      { name: 'load', path: 'stages.0.loads.0.value', from: 18, to: 32 },
    ],
    outputs: ['maxDeflection', 'maxCrackWidth', 'ultimateLoadFactor', 'steelMass', 'concreteVolume'],
  });

export const beams = (samples: number) =>
  compileStudy(new StudyFile(beamsText(samples)).define({ model: example('beam') }));
