import { isEurocode } from '../../codes/basis.ts';
import { label as codeLabel } from '../../codes/labels.ts';
import { isHighStrength } from '../../codes/sp63/strengths.ts';
import { confirmed, equation, given, MECHANICS, unconfirmed, type Trace } from '../../codes/trace.ts';
import { concreteProperties } from '../../materials/concrete-basis.ts';
import type { Concrete } from '../../materials/concrete.ts';
import type { Basis, Code } from '../../materials/diagram.ts';
import type { Bars } from './layers.ts';
import { label } from './messages.ts';
import type { Axis, Face } from './plan.ts';

/** What the hinges of one slab share. */
export interface Body {
  thickness: number;
  concrete: Concrete;
  code: Code;
  basis: Basis;
}

/** A unit width with the bars of one face and direction. Bars in the compression zone are not counted. */
export interface ReinforcedHinge {
  area: number;
  force: number;
  effectiveDepth: number;
  /** That of the stress block which would balance the bars at their strength. */
  compressionDepth: number;
  /** Of the bars with the largest yield strain. */
  steel: Bars['steel'];
  /** The relative depth up to which the bars yield. */
  balanced: number;
  moment: number;
}

const FORCES = {
  bottom: [label('bottom-x'), label('bottom-y')],
  top: [label('top-x'), label('top-y')],
};

const givenDepth = given(codeLabel('effective-depth'), MECHANICS, 'length', 'h_0');
const blockDepth = equation(codeLabel('compression-depth'), MECHANICS, 'length', 'x = t / R_b');
const plasticMoment = equation(label('plastic-moment'), MECHANICS, 'lineMoment', 'm = R_b * x * (h_0 - x / 2)');
const BALANCED = 'xi_R = k / (1 + R_s / (E_s * eps_b2))';
const [limitDepth, limitDepthOfStrong] = [confirmed, unconfirmed].map((source) =>
  equation(codeLabel('limit-depth'), source('8.1.6'), 'ratio', BALANCED),
);
const eurocodeLimit = equation(codeLabel('limit-depth'), unconfirmed('5.6.2(2)'), 'ratio', 'xi_R = lambda * k');

/** The block's stress, and its depth over that of the neutral axis: SP 63, 8.1.6, and EN 1992-1-1, (3.19) to (3.22). */
export function stressBlock({ concrete, code, basis }: Body): { stress: number; share: number } {
  const { strength } = concreteProperties(concrete, basis);
  if (!isEurocode(code)) return { stress: strength, share: isHighStrength(concrete) ? 0.7 : 0.8 };
  const excess = Math.max(0, Math.min(concrete.normative.strength, 90) - 50);
  return { stress: (1 - excess / 200) * strength, share: 0.8 - excess / 400 };
}

function balancedDepth(body: Body, steel: Bars['steel'], trace?: Trace): number {
  const { tensileYield: R_s, modulus: E_s } = steel[body.basis];
  const values = { k: stressBlock(body).share, R_s, E_s, eps_b2: body.concrete.design.ultimateStrain };
  return (isHighStrength(body.concrete) ? limitDepthOfStrong : limitDepth)(values, trace);
}

/** The relative depth of the block up to which the code allows a plastic hinge. */
export function ductilityLimit(body: Body, { steel }: ReinforcedHinge, trace: Trace): number {
  if (!isEurocode(body.code)) return balancedDepth(body, steel, trace);
  const k = body.concrete.normative.strength > 50 ? 0.15 : 0.25;
  return eurocodeLimit({ lambda: stressBlock(body).share, k }, trace);
}

export function reinforcedHinge(
  body: Body,
  { face, axis, bars }: { face: Face; axis: Axis; bars: readonly Bars[] },
  trace?: Trace,
): ReinforcedHinge {
  const forceOf = ({ area, steel }: Bars) => area * steel[body.basis].tensileYield;
  const total = (part: (one: Bars) => number) => bars.reduce((sum, one) => sum + part(one), 0);
  const force = given(FORCES[face][axis], MECHANICS, 'lineLoad', 't')(total(forceOf), trace);
  const h_0 = givenDepth(body.thickness - total((one) => forceOf(one) * one.axisDistance) / force, trace);
  const R_b = stressBlock(body).stress;
  const compressionDepth = blockDepth({ t: force, R_b }, trace);
  const [{ steel }] = bars.toSorted((a, b) => balancedDepth(body, a.steel) - balancedDepth(body, b.steel));
  const balanced = balancedDepth(body, steel);
  const moment = plasticMoment({ R_b, x: Math.min(compressionDepth, balanced * h_0), h_0 }, trace);
  return { area: total(({ area }) => area), force, effectiveDepth: h_0, compressionDepth, steel, balanced, moment };
}
