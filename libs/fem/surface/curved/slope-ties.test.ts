import { expect, it } from 'vitest';
import { SHORT_TERM } from '../../../materials/uniaxial.ts';
import { SlopeTies } from './slope-ties.ts';

/** One tie with ρ = 10 between the slopes in slots 3 and 4, and the force that it gives for a jump. */
function tie() {
  const [slots, weights, penalties] = [Int32Array.of(3, 4, -1), Float64Array.of(1, -1, 0), Float64Array.of(10)];
  const ties = new SlopeTies({ size: 3, slots, weights, penalties, tolerance: 1e-3, nodalSlots: 9 });
  const forceAt = (jump: number) => {
    const [displacements, forces, own] = [9, 9, 0].map((length) => new Float64Array(length));
    displacements.set([1 + jump, 1], 3);
    ties.evaluate({ displacements, forces, environment: SHORT_TERM, own, ownResidual: own });
    return forces[3];
  };
  return { ties, forceAt };
}

it('keeps the multipliers of a committed step, and drops those of a reverted one', () => {
  const { ties, forceAt } = tie();
  expect(forceAt(0.5)).toBe(5);
  expect(ties.switchState()).toBe(true);
  ties.commit();
  expect(forceAt(0.125)).toBe(6.25);
  expect(ties.largestJump).toBe(0.125);
  ties.switchState();
  expect(forceAt(0)).toBe(6.25);
  ties.revert();
  expect(forceAt(0)).toBe(5);
});

it('stops when the jump is closed or no longer halves', () => {
  const { ties, forceAt } = tie();
  const goesOn = [0.5, 0.2, 0.15, 0.15, 1e-4].map((jump) => {
    forceAt(jump);
    return ties.switchState();
  });
  expect(goesOn).toEqual([true, true, false, true, false]);
});
