import { label } from '../labels.ts';
import { equation, given, MECHANICS, type Trace } from '../trace.ts';
import { givenBarAngle, givenBarRatio, givenCrackAngle, givenOpening, manual } from './givens.ts';
import { surfaceLabel } from './labels.ts';
import { axisOf, isOrthogonal, ROUNDING } from './plane-tensor.ts';

export interface CrackBars {
  /** Of the wall, or of the slab's layer that holds the bars. */
  ratio: number;
  angle: number;
  diameter: number;
  plain: boolean;
}

/** `short` also serves where the strain already includes creep. The last two are sustained, in such concrete. */
export type CrackDuration = 'short' | 'sustained' | 'saturated' | 'wet-dry';

const givenDiameter = given(surfaceLabel('bar-diameter'), MECHANICS, 'length', 'd');
const givenCrossing = given(surfaceLabel('crossing-ratio'), manual('5.140'), 'ratio', 'mu_m');
const givenMeanDiameter = given(surfaceLabel('mean-diameter'), manual('5.140'), 'length', 'd_m');
const givenSurface = given(surfaceLabel('surface-factor'), manual('5.140'), 'ratio', 'eta_m');
const givenDuration = given(surfaceLabel('duration-factor'), manual('5.140'), 'ratio', 'phi_t');
const givenSystems = given(surfaceLabel('system-factor'), manual('5.139–5.142'), 'ratio', 'k');
const givenSpacing = given(surfaceLabel('spacing'), MECHANICS, 'length', 'l_cr');
const meshSpacing = equation(
  surfaceLabel('spacing'),
  manual('5.140'),
  'length',
  'l_cr = 30 * phi_t * eta_m * (1 - 0.15 * abs(sin(2 * (alpha + beta)))) * (3.5 - 100 * mu_m) * d_m^(1 / 3) / s',
);
const bondTerm = equation(
  surfaceLabel('term'),
  manual('5.141'),
  'ratio',
  'b = mu * (1 - 0.5 * (1 - sin(alpha + beta)^2)^2) * abs(sin(alpha + beta)) / (eta * sqrt(d / 10))',
);
const generalSpacing = equation(
  surfaceLabel('spacing'),
  manual('5.141'),
  'length',
  'l_cr = 6.5 * phi_t * delta / (4 * b_tot)',
);
const width = equation(label('crack-width'), manual('5.139'), 'length', 'a_crc = k * eps_n * l_cr');

const surfaceOf = ({ plain }: CrackBars) => (plain ? 1.3 : 1);
const sumOf = (bars: readonly CrackBars[], value: (family: CrackBars) => number) =>
  bars.reduce((sum, family) => sum + value(family), 0);

/** The distance between cracks at `crackAngle` to x, in mm. Infinity where no bars cross them. */
export function crackSpacing(
  families: readonly CrackBars[],
  crackAngle: number,
  duration: CrackDuration = 'short',
  trace?: Trace,
): number {
  const bars = families.filter(({ ratio }) => ratio > 0);
  const alpha = givenCrackAngle(crackAngle, trace);
  const weight = ({ ratio, angle }: CrackBars) => ratio * Math.sin(alpha + angle) ** 2;
  const crossing = sumOf(bars, weight);
  if (crossing <= ROUNDING ** 2) return givenSpacing(Infinity, trace);
  const mu_m = givenCrossing(Math.min(crossing, 0.02), trace);
  const phi_t = { short: 1, sustained: 1.8 - 15 * mu_m, saturated: 1.2, 'wet-dry': 1.75 }[duration];
  givenDuration(phi_t, trace);
  const described = ({ angle, ratio, diameter }: CrackBars) => ({
    beta: givenBarAngle(angle, trace),
    mu: givenBarRatio(ratio, trace),
    d: givenDiameter(diameter, trace),
  });

  if (!isOrthogonal(bars)) {
    const b_tot = sumOf(bars, (family) => {
      const { beta, mu, d } = described(family);
      return bondTerm({ alpha, beta, mu, d, eta: surfaceOf(family) }, trace);
    });
    const effective = sumOf(bars, ({ ratio, angle }) => ratio * (1 - 0.5 * Math.cos(alpha + angle) ** 4));
    return generalSpacing({ phi_t, delta: Math.max(1, effective / 0.02), b_tot }, trace);
  }
  if (trace) bars.forEach(described);
  const beta = bars[0].angle;
  const d_m = givenMeanDiameter(sumOf(bars, (family) => weight(family) * family.diameter) / crossing, trace);
  const eta_m = givenSurface(sumOf(bars, (family) => weight(family) * surfaceOf(family)) / crossing, trace);
  // Bars in one direction lose their hold on a crack that turns towards them, as in (5.141).
  const s = bars.every(({ angle }) => axisOf(angle, beta) === 0) ? Math.abs(Math.sin(alpha + beta)) : 1;
  return meshSpacing({ phi_t, eta_m, alpha, beta, mu_m, d_m, s }, trace);
}

export interface Cracks {
  /** α of the first system. */
  angle: number;
  /** ε_n, the mean strain across it. */
  opening: number;
  /** ε_l, only where a second system has formed at right angles. */
  secondOpening?: number;
}

/** (5.139) to (5.142): the width of the widest crack, in mm. Infinity for an open crack that no bars cross. */
export function crackWidth(
  bars: readonly CrackBars[],
  { angle, opening, secondOpening = 0 }: Cracks,
  duration: CrackDuration = 'short',
  trace?: Trace,
): number {
  const k = opening > 0 && secondOpening > 0 ? 0.8 : 1;
  const widthOf = (alpha: number, strain: number, lines?: Trace) => {
    const eps_n = givenOpening(Math.max(strain, 0), lines);
    const l_cr = eps_n === 0 ? 0 : crackSpacing(bars, alpha, duration, lines);
    return width({ k: givenSystems(k, lines), eps_n, l_cr }, lines);
  };
  const across = angle - Math.PI / 2;
  return secondOpening > 0 && widthOf(across, secondOpening) > widthOf(angle, opening)
    ? widthOf(across, secondOpening, trace)
    : widthOf(angle, opening, trace);
}
