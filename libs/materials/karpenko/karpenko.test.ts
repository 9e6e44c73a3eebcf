import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { findRisingRoot } from '../../numerics/roots.ts';
import { concreteSchema } from '../concrete.ts';
import { curvilinearOf } from '../curves/concrete-envelope.ts';
import { steelDiagram } from '../laws.ts';
import { PlaneStressResponse } from '../plane-stress.ts';
import { steelSchema } from '../steel.ts';
import { SHORT_TERM } from '../uniaxial.ts';
import { Karpenko } from './karpenko.ts';

const { compression, tension } = curvilinearOf(concreteSchema.parse('B30'), 'normative');
const diagram = steelDiagram(steelSchema.parse('A400'), { basis: 'normative', tension: true });

function specimen({ ratios = [], turn = 0, cracks = 'turning', environment = SHORT_TERM } = {}) {
  const law = new Karpenko({
    concrete: { grade: 30, compression, tension, cutOff: 0.85, thickness: 100 },
    bars: ratios.map((ratio, i) => ({ ratio, angle: turn + (i * Math.PI) / 2, diagram, crackStress: 1.75 / ratio })),
    cracks,
    carriesConcrete: true,
  });
  const [committed, trial] = [0, 1].map(() => new Float64Array(law.stateSize));
  const response = new PlaneStressResponse();
  const at = (strain, wanted = 'stress', own = environment) => {
    response.wanted = wanted;
    law.respond(Float64Array.from(strain), own, committed, trial, 0, response);
    return [...response.stress];
  };
  /** With no stress across. */
  const uniaxial = (strain, own) => {
    const lateral = findRisingRoot((across) => at([strain, across, 0], 'stress', own)[1], 0, 1e-5, 1e-11);
    return { lateral, stress: response.stress[0] };
  };
  return { at, uniaxial, response, commit: () => committed.set(trial) };
}

/** A symmetric tensor in axes that are turned back by `angle`; `shear` is 2 for strains. */
function turned([x, y, xy], angle, shear = 1) {
  const [c, s, half] = [Math.cos(2 * angle), Math.sin(2 * angle), (x - y) / 2];
  const along = half * c - (xy / shear) * s;
  return [(x + y) / 2 + along, (x + y) / 2 - along, shear * (half * s + (xy / shear) * c)];
}

const distance = (a, b) => Math.hypot(...a.map((value, i) => value - b[i]));
const part = fc.integer({ min: -99991, max: 99991 }).map((value) => value / 99991);
const anyStrain = fc
  .noBias(fc.tuple(part, part, part, part))
  .map(([size, ...parts]) => parts.map((one) => one * 10 ** (1.4 * size - 3.1)));
const anyLaw = fc.record({
  ratios: fc.constantFrom([], [0.01], [0.02, 0.005]),
  cracks: fc.constantFrom('turning', 'fixed'),
});
const anyHistory = fc.array(anyStrain, { maxLength: 2 });

function after(options, history) {
  const one = specimen(options);
  for (const strain of history) {
    one.at(strain);
    one.commit();
  }
  return one;
}

describe('uncracked concrete', () => {
  it('starts as an isotropic solid', () => {
    const stress = specimen().at([1e-9, -3e-9, 2e-9]);
    const modulus = 32500 / (1 - 0.175 ** 2);
    const expected = [modulus * (1 - 3 * 0.175), modulus * (0.175 - 3), 32500 / 1.175];
    expect(
      distance(
        stress.map((value) => value / 1e-9),
        expected,
      ),
    ).toBeLessThan(1e-4 * modulus);
  });

  it.each([
    [-0.0005, -12.27],
    [-0.001, -18.649],
    [-2.03501e-3, -22],
    [-3.3516e-3, -0.85 * 22],
    [8.2208e-5, 1.75],
  ])('follows the uniaxial curve of B30 at a strain of %f', (strain, stress) => {
    expect(specimen().uniaxial(strain).stress).toBeCloseTo(stress, 2);
  });

  it('swells sideways at the peak by μ0 + 1 − ∛ν̂, and counts as crushed at the end of the falling branch', () => {
    const one = specimen();
    expect(one.uniaxial(-2.03501e-3).lateral / 2.03501e-3).toBeCloseTo(1.175 - Math.cbrt(0.33264), 4);
    one.uniaxial(-3.3516e-3);
    expect(one.response.crushing).toBeCloseTo(1, 4);
  });

  it('peaks in equal biaxial compression at γ_b·R_b and γ_b²·ε̂·(1 − μ0)', () => {
    const peak = 1.0573 ** 2 * 2.03501e-3 * 0.825;
    const [before, top, beyond] = [0.97, 1, 1.03].map((share) => -specimen().at([-share * peak, -share * peak, 0])[0]);
    expect(top).toBeCloseTo(1.0573 * 22, 2);
    expect(Math.max(before, beyond)).toBeLessThan(top);
  });

  it('falls three times as slowly in a band that is a third of a prism', () => {
    const narrow = specimen({ environment: { ...SHORT_TERM, bandWidth: 100 } });
    expect(narrow.uniaxial(-2.03501e-3 - 3 * (3.3516e-3 - 2.03501e-3)).stress).toBeCloseTo(-0.85 * 22, 2);
  });

  it('creeps to 1 + φ times its strain, and keeps that for later load', () => {
    const one = specimen();
    expect(one.uniaxial(-3 * 0.0005, { ...SHORT_TERM, creepCoefficient: 2, creepShare: 1 }).stress).toBeCloseTo(
      -12.27,
      2,
    );
    one.commit();
    expect(one.uniaxial(-0.001 - 0.001).stress).toBeCloseTo(-18.649, 2);
  });
});

describe('cracked concrete', () => {
  it('keeps the interlock of (5.101) across a crack, and its whole strength once that has closed', () => {
    const one = specimen();
    expect(one.uniaxial(10 * 8.2208e-5).stress).toBeCloseTo((0.5 * 32500 * 8.2208e-4) / 1001, 4);
    one.commit();
    expect(one.uniaxial(-2.03501e-3).stress).toBeCloseTo(-22, 2);
  });

  it('has strips that are never stronger than (5.64)', () => {
    const stresses = Array.from({ length: 80 }, (_, i) => -specimen().at([0.02, -1e-4 * i, 0])[1]);
    // The strips' own swelling, at most half their shortening, does not count as an opening.
    expect(Math.max(...stresses)).toBeGreaterThan(22 / (220 * 0.02 + 0.9));
    expect(Math.max(...stresses)).toBeLessThan(22 / (220 * 0.019 + 0.9));
  });
});

describe('any state', () => {
  const check = (numRuns, ...property) => fc.assert(fc.property(...property), { seed: 2017, numRuns });

  it('gives the same stresses when strains and bars are turned together', () => {
    check(500, anyLaw, anyHistory, anyStrain, part, (options, history, strain, share) => {
      const turn = Math.PI * share;
      const other = after(
        { ...options, turn },
        history.map((one) => turned(one, turn, 2)),
      );
      expect(
        distance(other.at(turned(strain, turn, 2)), turned(after(options, history).at(strain), turn)),
      ).toBeLessThan(1e-6);
    });
  });

  it('has no jump along a straight path of strain', () => {
    check(400, anyLaw, anyHistory, anyStrain, anyStrain, (options, history, from, to) => {
      const { at } = after(options, history);
      const along = (share) => at(from.map((value, i) => value + share * (to[i] - value)));
      for (let piece = 0; piece < 16; piece++) {
        let [low, high] = [piece / 16, (piece + 1) / 16];
        for (let cuts = 0; cuts < 32; cuts++) {
          const middle = along((low + high) / 2);
          if (distance(along(low), middle) > distance(middle, along(high))) high = (low + high) / 2;
          else low = (low + high) / 2;
        }
        expect(distance(along(low), along(high))).toBeLessThan(1e-4);
      }
    });
  });

  it('has a tangent that matches central differences, and a positive secant', () => {
    check(500, anyLaw, anyHistory, anyStrain, anyStrain, (options, history, strain, heading) => {
      const { at, response } = after(options, history);
      const way = heading.map((value) => value / Math.hypot(...heading));
      const times = () =>
        [0, 1, 2].map((i) => way.reduce((sum, value, j) => sum + response.stiffness[3 * i + j] * value, 0));
      const [before, beyond] = [-1e-9, 1e-9].map((step) => at(strain.map((value, i) => value + step * way[i])));
      at(strain, 'tangent');
      expect(
        distance(
          times(),
          beyond.map((value, i) => (value - before[i]) / 2e-9),
        ),
      ).toBeLessThan(1e-3 * 32500);
      at(strain, 'secant');
      expect(times().reduce((sum, value, i) => sum + value * way[i], 0)).toBeGreaterThan(0);
    });
  });

  it('keeps no trace of a trial that was not committed', () => {
    check(200, anyLaw, anyHistory, anyStrain, anyStrain, (options, history, dropped, strain) => {
      const one = after(options, history);
      one.at(dropped, 'tangent');
      expect(one.at(strain)).toEqual(after(options, history).at(strain));
    });
  });
});
