import { equation, given, MECHANICS, unconfirmed, type Trace } from '../../codes/trace.ts';
import { concreteProperties } from '../../materials/concrete-basis.ts';
import { concreteDiagram, steelDiagram, strainAtStress } from '../../materials/laws.ts';
import { label } from './messages.ts';
import { edgesOf } from './outline.ts';
import { axisAcross, otherAxis, type Axis, type Face } from './plan.ts';
import { stressBlock, type Body, type ReinforcedHinge } from './plastic-moment.ts';
import type { Gain, SlabInput } from './schema.ts';
import type { Strength } from './strength.ts';

// The manual's estimates of what membrane forces add. Index 1 is the short way, and 2 the long way.

const MANUAL = unconfirmed('');
/** λ by the number of clamped edges. */
const FLEXIBILITIES = [1, 1, 0.9, 0.75, 0.6];
/** The manual does not define ψ_b. */
const PSI_B = 0.9;

const givenFraming = given(label('framing'), MANUAL, 'ratio', 'eta');
const restrainedCurvature = equation(
  label('restrained-curvature'),
  MANUAL,
  'curvature',
  'kappa = (R_s_ser / E_s + 4.5 * R_b_ser / E_b) / h_0',
);
const freeCurvature = equation(
  label('free-curvature'),
  MANUAL,
  'curvature',
  'kappa = R_s / (h_0 * E_s) * (psi_s / nu_s + mu * E_s * psi_b / (E_b * nu_b * (0.1 + 0.5 * mu * R_s / R_b)))',
);
/** (7.41) and (7.45); c is the clamped share of the supports' length. */
const ultimateDeflection = equation(
  label('ultimate-deflection'),
  MANUAL,
  'length',
  'f = 0.141 * (1 - 0.33 * c) * kappa * l_1^2',
);
const cappedDeflection = equation(label('ultimate-deflection'), MANUAL, 'length', 'f = min(f, k * l^2 / h)');
const archDeflection = equation(label('ultimate-deflection'), MANUAL, 'length', 'f = f_0 + lambda * max(0, f_1 - f_0)');
const givenFlexibility = given(label('flexibility'), MANUAL, 'ratio', 'lambda');
const surroundFlexibility = equation(
  label('flexibility'),
  MANUAL,
  'ratio',
  'lambda = min(1, 0.125 * (h_b - 0.5 * f_0) * R_b * l_1^2 / (f_1 * (h_b - 0.5 * f_1) * K))',
);
const archHeight = equation(label('arch-height'), MANUAL, 'length', 'h_b = 0.85 * h - x_sup - x_sp');
const archDepth = equation(label('arch-depth'), MANUAL, 'length', 'X = max(0, 0.5 * (h_b - 0.5 * f) * (1 - lambda))');
const archMoment = equation(label('arch-moment'), MANUAL, 'lineMoment', 'm_H = max(0, X * R_b * (h_b - X - f))');
const givenCentre = given(label('zone-centre'), MANUAL, 'length', 'd');
const deflectedMoment = equation(label('deflected-moment'), MANUAL, 'lineMoment', 'm = t * (h_0 + k * f - d)');
const givenManualLoad = given(label('manual-load'), MECHANICS, 'areaLoad', 'p_m');
const framedGain = equation(label('gain-factor'), MANUAL, 'ratio', 'k_g = 1 / eta');
const stripGain = equation(label('gain-factor'), MANUAL, 'ratio', 'k_g = 1 + 8 * m_H / (p_m * l_1^2)');
/** (7.22), in which m_1 and m_2 are what is added to the sums of the span's and the supports' moments. */
const panelGain = equation(
  label('gain-factor'),
  MANUAL,
  'ratio',
  'k_g = max(1, 1 + 12 * (m_1 * l_2 + m_2 * l_1) / (p_m * l_1^2 * (3 * l_2 - l_1)))',
);

/** One direction in which the slab spans. */
interface Way {
  span: number;
  /** The number of clamped edges that its bars meet. */
  clamped: number;
  bottom: ReinforcedHinge;
  top?: ReinforcedHinge;
}

/** The short way first. */
function waysOf(slab: SlabInput<'strip' | 'rectangle'>, { sections }: Strength): Way[] {
  const hinge = (face: Face, axis: Axis) => sections.find((one) => one.face === face && one.axis === axis)?.hinge;
  const way = (axis: Axis, span: number, clamped: number) => ({
    span,
    clamped,
    bottom: hinge('bottom', axis)!,
    top: hinge('top', axis),
  });
  if (slab.type === 'strip') return [way(0, slab.spans[0], 2)];
  const short = slab.spanX <= slab.spanY ? 0 : 1;
  return ([short, otherAxis(short)] as const).map((axis) => {
    const clamped = edgesOf(slab).filter(({ support }, edge) => support === 'clamped' && axisAcross(edge) === axis);
    return way(axis, [slab.spanX, slab.spanY][axis], clamped.length);
  });
}

function deflectionOf(ways: readonly Way[], kappa: number, trace?: Trace): number {
  const [short, long] = ways;
  const c =
    ways.length === 1 ? 1 : (short.clamped * long.span + long.clamped * short.span) / (2 * (short.span + long.span));
  return ultimateDeflection({ c, kappa, l_1: short.span }, trace);
}

/** ν are the secant moduli of the materials' diagrams over their first ones; ψ_s is SP 63's, at the plastic moment. */
function freeDeflection({ concrete, basis, thickness }: Body, ways: readonly Way[], trace?: Trace): number {
  const { steel, effectiveDepth: h_0, moment } = ways[0].bottom;
  const { tensileYield: R_s, modulus: E_s } = steel[basis];
  const { strength: R_b, modulus: E_b } = concreteProperties(concrete, basis);
  const use = { basis, tension: false };
  const nu_s = R_s / (E_s * strainAtStress(steelDiagram(steel, use), R_s));
  const nu_b = (-0.9 * R_b) / (E_b * strainAtStress(concreteDiagram(concrete, use), -0.9 * R_b));
  const psi_s = Math.max(0.2, 1 - (0.8 * 1.3 * concrete.normative.tensileStrength * thickness ** 2) / (6 * moment));
  const mu = ways.reduce((sum, { bottom }) => sum + bottom.area / bottom.effectiveDepth, 0) / ways.length;
  const kappa = freeCurvature({ R_s, E_s, R_b, E_b, h_0, mu, nu_s, nu_b, psi_s, psi_b: PSI_B }, trace);
  return deflectionOf(ways, kappa, trace);
}

/** Deflection takes from the arch, so it is not held to the limits (7.46) and (7.47). */
function archMoments(gain: Extract<Gain, { type: 'arch' }>, body: Body, ways: readonly Way[], trace?: Trace): number[] {
  const { steel, effectiveDepth: h_0 } = ways[0].bottom;
  const { strength: R_b_ser, modulus: E_b } = body.concrete.normative;
  const { tensileYield: R_s_ser, modulus: E_s } = steel.normative;
  const f_0 = deflectionOf(ways, restrainedCurvature({ R_s_ser, E_s, R_b_ser, E_b, h_0 }, trace), trace);
  const f_1 = freeDeflection(body, ways, trace);
  const R_b = stressBlock(body).stress;
  const { surroundStiffness: K, flexibility } = gain;
  const tabulated = K ? 1 : FLEXIBILITIES[ways.reduce((sum, { clamped }) => sum + clamped, 0)];
  return ways.map(({ span: l_1, bottom, top }) => {
    const h_b = archHeight(
      { h: body.thickness, x_sup: top?.compressionDepth ?? 0, x_sp: bottom.compressionDepth },
      trace,
    );
    const lambda =
      K && h_b > Math.max(f_0, f_1) / 2
        ? surroundFlexibility({ h_b, f_0, f_1, R_b, l_1, K }, trace)
        : givenFlexibility(flexibility ?? tabulated, trace);
    const f = archDeflection({ f_0, f_1, lambda }, trace);
    return archMoment({ X: archDepth({ h_b, f, lambda }, trace), R_b, h_b, f }, trace);
  });
}

/** (7.50) to (7.54): the depth of the compression zones' centroid under the top of the unloaded slab. */
export function zoneCentre(ratio: number, A: number, f: number): number {
  if (ratio <= 1.5) return ((2 * f) / (3.5 - ratio) + ((3.5 - ratio) * A) / 2) / 3;
  const B = ratio ** 2 - 1.5 * ratio + 6;
  const [x_c, x_a] = [((ratio - 1.5) * A) / B, (6 * A) / B];
  return (5.24 * (2 * f + x_c) * x_c + (f + x_c + x_a) * x_a) / (3 * (3.83 * x_c + x_a));
}

/** What the longer lever arms add to the span moments. */
function deflectedMoments(body: Body, ways: readonly Way[], trace?: Trace): number[] {
  const [{ span: l_1, bottom: short }, { span: l_2, bottom: long }] = ways;
  const limit = ways.some(({ clamped }) => clamped > 0) ? { k: 0.0005, l: l_2 } : { k: 0.001, l: l_1 };
  const f = cappedDeflection({ f: freeDeflection(body, ways, trace), ...limit, h: body.thickness }, trace);
  const A = (short.force * l_2 + long.force * l_1) / (stressBlock(body).stress * l_1);
  const d = givenCentre(zoneCentre(l_2 / l_1, A, f), trace);
  return [short, long].map(({ force: t, effectiveDepth: h_0, moment }, i) => {
    return deflectedMoment({ t, h_0, k: i === 0 ? 1 - l_1 / (2 * l_2) : 0.5, f, d }, trace) - moment;
  });
}

/** The manual's load with the gain, over its load without. The input must be free of faults. */
export function gainFactor(gain: Gain, slab: SlabInput, strength: Strength, manualLoad: number, trace?: Trace): number {
  if (gain.type === 'framed') return framedGain({ eta: givenFraming(gain.outerEdge ? 0.9 : 0.8, trace) }, trace);
  const ways = waysOf(slab as SlabInput<'strip' | 'rectangle'>, strength);
  const added =
    gain.type === 'arch'
      ? archMoments(gain, strength.body!, ways, trace)
      : deflectedMoments(strength.body!, ways, trace);
  const [p_m, l_1] = [givenManualLoad(manualLoad, trace), ways[0].span];
  if (ways.length === 1) return stripGain({ m_H: added[0], p_m, l_1 }, trace);
  const [m_1, m_2] = added.map((moment, i) => moment * (gain.type === 'arch' ? ways[i].clamped : 2));
  return panelGain({ m_1, m_2, p_m, l_1, l_2: ways[1].span }, trace);
}
