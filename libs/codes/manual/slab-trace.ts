import { label } from '../labels.ts';
import { equation, given, MECHANICS, type Trace } from '../trace.ts';
import { givenStrength, givenTensileStrength, givenTensionFactor, manual } from './givens.ts';
import { surfaceLabel } from './labels.ts';
import type { SlabField } from './slab-field.ts';
import type { Direction, Layer } from './slab-layer.ts';

// The index o marks the opposite face: x_o is the manual's x, C_o the force of that concrete along the bars, and F_o and
// a_o belong to the manual's primed bars.

const givenSign = {
  bottom: given(surfaceLabel('bottom-face'), MECHANICS, 'ratio', 's'),
  top: given(surfaceLabel('top-face'), MECHANICS, 'ratio', 's'),
};
const givenDepth = given(surfaceLabel('layer-depth'), MECHANICS, 'length', 'x');
const givenOppositeDepth = given(surfaceLabel('opposite-depth'), MECHANICS, 'length', 'x_o');
const givenPull = given(surfaceLabel('bars-strength'), MECHANICS, 'lineLoad', 'F_s');
const givenEffectiveDepth = given(label('effective-depth'), MECHANICS, 'length', 'h_0');
const givenLimitDepth = given(label('limit-depth'), manual('6.46'), 'ratio', 'xi_R');

const linesAlong = (axis: 'x' | 'y') => ({
  limit: equation(
    surfaceLabel('bar-limit'),
    manual('6.46'),
    'lineLoad',
    `F_${axis}_max = max(0 - F_sc, F_s * min(1, 2 * (1 - C_o / (R_b * h_0)) / (1 - xi_R) - 1))`,
  ),
  force: given(surfaceLabel('bar-force'), MECHANICS, 'lineLoad', `F_${axis}`),
  moment: equation(
    surfaceLabel('steel-moment'),
    manual('6.36'),
    'lineMoment',
    `M_T${axis} = F * (h_0 - x_o / 2) + F_o * (a_o - x_o / 2)`,
  ),
});
const LINES = { x: linesAlong('x'), y: linesAlong('y') };

const left = surfaceLabel('concrete-moment');
const STEEL = manual('6.36');
const leftX = equation(left, STEEL, 'lineMoment', 'X = M_Tx - lambda * (s * M_x + N_x * (h - x_o) / 2)');
const leftY = equation(left, STEEL, 'lineMoment', 'Y = M_Ty - lambda * (s * M_y + N_y * (h - x_o) / 2)');
const twist = equation(left, STEEL, 'lineMoment', 'T = lambda * (s * M_xy + N_xy * (h - x_o) / 2)');
const SMALLER = 'M_min = (X + Y) / 2 - sqrt((X - Y)^2 / 4 + T^2)';
const steelReserve = equation(surfaceLabel('steel-reserve'), STEEL, 'lineMoment', SMALLER);
const plainReserve = equation(surfaceLabel('plain-reserve'), STEEL, 'lineMoment', SMALLER);
const concreteStress = equation(
  surfaceLabel('concrete-stress'),
  manual('6.40, 6.43'),
  'stress',
  'sigma_b = ((X + Y) / 2 + sqrt((X - Y)^2 / 4 + T^2)) / (x * (h - x / 2 - x_o / 2))',
);
const layerStrength = equation(surfaceLabel('layer-strength'), manual('6.43'), 'stress', 'R_p = gamma_p * R_b');
const freeDepth = equation(surfaceLabel('free-depth'), MECHANICS, 'length', 'c = h - x - x_o');
const givenDirection = given(surfaceLabel('plain-angle'), MECHANICS, 'angle', 'theta_t');
const givenPlainStress = given(surfaceLabel('plain-stress'), MECHANICS, 'stress', 'sigma_t');
const plainStrength = equation(label('tensile-strength'), MECHANICS, 'stress', 'R_t = gamma_bt * R_bt');

function traceLayer(field: SlabField, own: Layer, other: Layer, lambda: number, trace: Trace): void {
  const { thickness: h, concrete, forces, moments } = field.load;
  const R_b = concrete.strength;
  const s = givenSign[own.face](own.sign, trace);
  const [x, x_o] = [givenDepth(own.depth, trace), givenOppositeDepth(other.depth, trace)];
  const steelMoment = (lines: typeof LINES.x, { tie, force }: Direction, opposite: Direction) => {
    const h_0 = h - tie.axisDistance;
    if (tie.pull > 0) {
      const [F_s, xi_R] = [givenPull(tie.pull, trace), givenLimitDepth(tie.limitDepth, trace)];
      givenEffectiveDepth(h_0, trace);
      lines.limit({ F_s, F_sc: tie.push, C_o: opposite.compression, R_b, h_0, xi_R }, trace);
    }
    const F = lines.force(force, trace);
    return lines.moment({ F, h_0, x_o, F_o: opposite.force, a_o: opposite.tie.axisDistance }, trace);
  };
  const [M_Tx, M_Ty] = [steelMoment(LINES.x, own.x, other.x), steelMoment(LINES.y, own.y, other.y)];
  const [[N_x, N_y, N_xy], [M_x, M_y, M_xy]] = [forces, moments];
  const known = { lambda, s, h, x, x_o, M_Tx, M_Ty, N_x, N_y, N_xy, M_x, M_y, M_xy };
  const symbols = { ...known, X: leftX(known, trace), Y: leftY(known, trace), T: twist(known, trace) };
  const tension = field.mode === 'plain' ? field.plainTension(own, lambda) : undefined;
  (tension ? plainReserve : steelReserve)(symbols, trace);
  if (tension) {
    givenDirection(tension.direction, trace);
    givenPlainStress(tension.stress, trace);
    const R_bt = givenTensileStrength(concrete.tensileStrength, trace);
    plainStrength({ R_bt, gamma_bt: givenTensionFactor(tension.factor, trace) }, trace);
  }
  // A layer of no depth has no stress to print, only rounding error.
  if (x < 1e-4 * h) return;
  concreteStress(symbols, trace);
  layerStrength({ gamma_p: own.strength / R_b, R_b }, trace);
}

/** The field that carries `factor` times the load, face by face, so that its balance and its limits can be checked. */
export function traceField(field: SlabField, factor: number, trace: Trace): void {
  const { bottom, top, load } = field;
  givenStrength(load.concrete.strength, trace);
  traceLayer(field, bottom, top, factor, trace);
  traceLayer(field, top, bottom, factor, trace);
  freeDepth({ h: load.thickness, x: top.depth, x_o: bottom.depth }, trace);
}
