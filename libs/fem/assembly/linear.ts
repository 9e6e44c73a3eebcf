import { Newton, type Convergence } from '../stepper/newton.ts';
import type { Assembly } from './assembly.ts';
import { Loads } from './loading.ts';

/** Balances a linear structure under `loads`, and leaves it in that state. Undefined if rounding prevents that. */
export function solveLinear(assembly: Assembly, loads: Loads): Convergence | undefined {
  assembly.setLoading({ base: new Loads(loads.forces.length), added: loads });
  const newton = new Newton(assembly);
  const point = { unknowns: new Float64Array(assembly.size), load: 1 };
  if (!newton.pathRate(point.unknowns)) return undefined;
  for (let iterations = 1; ;) {
    const found = newton.balance(point);
    if (!found) return undefined;
    iterations += found.iterations;
    if (!assembly.switchState()) return { iterations, residual: found.residual };
  }
}
