import type { WallSection } from '../surfaces.ts';
import { equation, given, MECHANICS, type Trace } from '../trace.ts';
import { givenAxes } from './givens.ts';
import { surfaceLabel } from './labels.ts';
import { alongBars, majorDirection, spansPlane, tensorAt, turned } from './plane-tensor.ts';
import { stripCrushing } from './wall-strips.ts';
import { wallCracking, wallCrushing } from './wall-uncracked.ts';
import { steelYield } from './wall-yield.ts';

export interface WallUtilisations {
  /** Of what carries the tension: the bars, or the concrete in a direction that has none. */
  steel: number;
  crushing: number;
  /** 0 while the wall is uncracked. */
  strips: number;
}

const givenPlain = given(surfaceLabel('plain-wall'), MECHANICS, 'ratio', 'u_bt');
const oneWay = equation(
  surfaceLabel('utilisation'),
  MECHANICS,
  'ratio',
  'u = max(u_bt, (N_x + abs(N_xy)) / (R_s * A_s))',
);

/** Bars in one direction take its tension and the shear; the uncracked concrete must carry all the rest. */
function withPlainConcrete(section: WallSection, forces: ArrayLike<number>, trace?: Trace): number {
  const resistance = alongBars(section.bars, ({ area, tensileStrength }) => area * tensileStrength);
  const A_s = section.bars.reduce((sum, { area }) => sum + area, 0);
  const plain = { ...section, bars: [] };
  if (A_s === 0) return givenPlain(wallCracking(plain, forces, trace), trace);
  const [N_x, N_y, N_xy] = turned(tensorAt(forces, 0), givenAxes(majorDirection(...resistance), trace));
  const u_bt = givenPlain(wallCracking(plain, [Math.min(N_x, 0), N_y, N_xy], trace), trace);
  return oneWay({ u_bt, N_x, N_xy, R_s: (resistance[0] + resistance[1]) / A_s, A_s }, trace);
}

/** `steel` of `checkWall`, alone: (5.54), or the plain concrete where the bars leave a direction bare and it is stronger. */
export function wallTension(section: WallSection, forces: ArrayLike<number>, trace?: Trace): number {
  const { utilisation } = steelYield(section, forces);
  const bare = !spansPlane(alongBars(section.bars, ({ area, tensileStrength }) => area * tensileStrength));
  if (bare && withPlainConcrete(section, forces) < utilisation) return withPlainConcrete(section, forces, trace);
  if (trace) steelYield(section, forces, trace);
  return utilisation;
}

/** The strength of a wall at one point, under [Nx, Ny, Nxy]. The trace is that of the largest utilisation. */
export function checkWall(section: WallSection, forces: ArrayLike<number>, trace?: Trace): WallUtilisations {
  const steel = wallTension(section, forces);
  const crushing = wallCrushing(section, forces);
  // Also where both principal stresses stretch, which the manual exempts: the shear still needs its struts.
  const strips = wallCracking(section, forces) > 1 ? stripCrushing(section, forces) : 0;
  if (trace) {
    const worst = Math.max(steel, crushing, strips);
    (worst === steel ? wallTension : worst === crushing ? wallCrushing : stripCrushing)(section, forces, trace);
  }
  return { steel, crushing, strips };
}
