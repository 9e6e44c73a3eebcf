import type { Message } from '../../model/message.ts';
import type { Dimension } from '../../model/units.ts';
import { label } from '../labels.ts';
import { given, MECHANICS, unconfirmed, type Source, type Trace } from '../trace.ts';
import { surfaceLabel } from './labels.ts';
import type { Tensor } from './plane-tensor.ts';

/** An equation of the manual. Its text has no second source. */
export const manual = (numbers: string): Source => unconfirmed(`(${numbers})`);

/** Records the x, y and xy components of `symbol`. */
export function givenTensor(name: Message, source: Source, dimension: Dimension, symbol: string) {
  const lines = ['x', 'y', 'xy'].map((axis) => given(name, source, dimension, `${symbol}_${axis}`));
  return (tensor: Tensor, trace?: Trace): Tensor => {
    if (trace) lines.forEach((line, i) => line(tensor[i], trace));
    return tensor;
  };
}

export const givenThickness = given(surfaceLabel('thickness'), MECHANICS, 'length', 'h');
export const givenAxes = given(surfaceLabel('axes'), MECHANICS, 'angle', 'theta');
export const givenStrength = given(label('concrete-strength'), MECHANICS, 'stress', 'R_b');
export const givenTensileStrength = given(label('tensile-strength'), MECHANICS, 'stress', 'R_bt');
export const givenTensionFactor = given(surfaceLabel('biaxial-factor'), manual('5.23–5.32'), 'ratio', 'gamma_bt');
export const givenForces = givenTensor(surfaceLabel('force'), MECHANICS, 'lineLoad', 'N');
export const givenMoments = givenTensor(surfaceLabel('moment'), MECHANICS, 'lineMoment', 'M');
export const givenBarAngle = given(surfaceLabel('bar-angle'), MECHANICS, 'angle', 'beta');
export const givenBarRatio = given(surfaceLabel('bar-ratio'), MECHANICS, 'ratio', 'mu');
export const givenCrackAngle = given(surfaceLabel('crack-angle'), MECHANICS, 'angle', 'alpha');
export const givenOpening = given(surfaceLabel('opening'), MECHANICS, 'ratio', 'eps_n');
export const givenUtilisation = given(surfaceLabel('utilisation'), MECHANICS, 'ratio', 'u');
