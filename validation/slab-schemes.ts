import { analyse, parseModel } from '../libs/analyses/index.ts';
import { hingedSquare } from '../libs/analyses/surface/verification/models.ts';
import type { Suite } from './suite.ts';

const YIELD_LINE_LOAD = 45;
const MESHES = [8, 16, 32];
/** In kPa: cracked, near first yield, and near collapse. */
const LOADS = [25, 35, 44];
const STEPS = 10;

const solve = (model: object) => analyse(parseModel(JSON.stringify(model))).summary;

/** A hinged square slab: its collapse load on three meshes, and what each scheme of iteration costs. */
export const slabSchemes: Suite = {
  name: 'slab-schemes',
  run() {
    console.log(`Hinged square slab, free to slide: collapse load over the yield-line load of ${YIELD_LINE_LOAD} kPa`);
    const ratios = MESHES.map((elements) => {
      const ratio = (10 * solve(hingedSquare(elements)).ultimateLoadFactor?.value) / YIELD_LINE_LOAD;
      console.log(`  ${elements} × ${elements} elements`.padEnd(21) + ratio.toFixed(3));
      return ratio;
    });
    console.log(`Solutions of the equations in ${STEPS} load steps, on ${MESHES[1]} × ${MESHES[1]} elements`);
    for (const value of LOADS) {
      const stages = [{ loads: [{ type: 'area', value }], steps: STEPS }];
      const [newton, secant, chords] = ['newton', 'secant', 'chord-increments'].map(
        (scheme) => solve(hingedSquare(MESHES[1], { stages, toFailure: false, solver: { scheme } })).solves.value,
      );
      const ratio = (chords / secant).toFixed(2);
      console.log(
        `  to ${value} kPa`.padEnd(21) +
          `secant ${secant}, finite increments ${chords} (${ratio} of them), Newton ${newton}`,
      );
    }
    const met = ratios.every((ratio) => Math.abs(ratio - 1) <= 0.15);
    console.log(`  target             collapse within 15 % on every mesh: ${met ? 'met' : 'NOT MET'}`);
    return met;
  },
};
