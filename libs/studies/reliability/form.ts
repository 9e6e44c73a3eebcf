import { defineMessages, type Message } from '../../model/message.ts';

const say = defineMessages('form', {
  noStart: 'FORM cannot start: the variant with every variable at its median gave no answer.',
  flat: 'FORM found no direction towards the limit: at {distance} standard deviations from the medians, no variable changes the margin. Use Monte Carlo sampling.',
  noAnswers:
    'FORM stopped {distance} standard deviations from the medians, because the variants around that point gave no answer.',
  outOfReach: 'FORM did not meet the limit within {reach} standard deviations of the medians.',
  notConverged:
    'FORM did not converge. The margin may jump, have a sharp corner or be too noisy near the limit. Use Monte Carlo sampling.',
});

export interface DesignPoint {
  point: number[];
  /** β, which is negative if the origin fails. */
  index: number;
  /** The unit gradient of g: positive where a larger u is safer. */
  alphas: number[];
}

/** Yields batches of points, and is sent g at each: failure is g ≤ 0, and NaN is no answer. */
type Asking<Result> = Generator<number[][], Result, number[]>;

interface Solved {
  u: number[];
  g: number;
}

// All lengths are in standard deviations.
/** Wide, so that the solver's noise is small beside the differences. The second is for where the first has no answer. */
const DIFFERENCES = [0.2, 0.1];
const LONGEST_STEP = 4;
const STEP_SHARES = [1, 0.6, 0.35, 0.2, 0.08, 0.03];
const REACH = 20;
const MOST_ITERATIONS = 25;
const MOST_CHECKS = 3;
/** The distance to the surface, and the sine of the angle between the point and the gradient. */
const TIGHT = { gap: 0.001, sine: 0.01 };
/** Enough once a step gains less than `LEAST_GAIN`, as it does in noise. */
const LOOSE = { gap: 0.02, sine: 0.1 };
const LEAST_GAIN = 0.001;
/** How far inside and outside a converged point the sign of g is checked. */
const CLEARANCE = 0.05;
/** The tangent of the angle by which the check looks aside. */
const TILT = 0.4;

const dot = (a: number[], b: number[]) => a.reduce((sum, value, i) => sum + value * b[i], 0);
const norm = (a: number[]) => Math.hypot(...a);
const scaled = (a: number[], factor: number) => a.map((value) => value * factor);
const moved = (a: number[], direction: number[], by: number) => a.map((value, i) => value + by * direction[i]);
const bothWays = (u: number[], axis: number, by: number) => [u.with(axis, u[axis] + by), u.with(axis, u[axis] - by)];

/** Only the points that gave an answer. */
function* solve(points: number[][]): Asking<Solved[]> {
  const values = yield points;
  return points.map((u, i) => ({ u, g: values[i] })).filter(({ g }) => Number.isFinite(g));
}

function least<T>(items: T[], measure: (item: T) => number): T | undefined {
  return items.toSorted((a, b) => measure(a) - measure(b))[0];
}

/** Central differences, or one-sided where a side has no answer. */
function* gradientAt({ u, g }: Solved): Asking<number[] | undefined> {
  const gradient = u.map(() => NaN);
  let open = [...u.keys()];
  for (const step of DIFFERENCES) {
    const values = yield open.flatMap((axis) => bothWays(u, axis, step));
    for (const [k, axis] of open.entries()) {
      const slopes = [(values[2 * k] - g) / step, (g - values[2 * k + 1]) / step].filter(Number.isFinite);
      gradient[axis] = slopes.reduce((sum, slope) => sum + slope, 0) / slopes.length;
    }
    open = open.filter((axis) => Number.isNaN(gradient[axis]));
    if (open.length === 0) return gradient;
  }
  return undefined;
}

/** The best of several steps towards the nearest point of the tangent plane, by the merit ½|u|² + c·|g|. */
function* lineSearch(here: Solved, alphas: number[], slope: number): Asking<{ next?: Solved; gain: number }> {
  const target = scaled(alphas, dot(alphas, here.u) - here.g / slope);
  const direction = moved(target, here.u, -1);
  const cut = Math.min(1, LONGEST_STEP / norm(direction));
  const size = Math.max(1, norm(here.u), norm(target));
  // The direction descends for any c above |u|/|∇g|. Dividing by the size makes the merit a length.
  const merit = ({ u, g }: Solved) => dot(u, u) / (2 * size) + (1.5 * Math.abs(g)) / slope;
  const next = least(yield* solve(STEP_SHARES.map((share) => moved(here.u, direction, share * cut))), merit);
  return { next, gain: next ? merit(here) - merit(next) : 0 };
}

/**
 * The iteration also rests on saddles, on ridges between two modes of failure, and beside jumps. So this asks whether
 * g changes sign just past the point, and looks for a change nearer the origin: on its ray, around it and on each axis.
 * `side` is the sign of g at the origin.
 */
function* check({ point, index, alphas }: DesignPoint, side: number): Asking<{ crossed: boolean; nearer?: Solved }> {
  const radius = Math.abs(index) - CLEARANCE;
  if (radius <= 0) return { crossed: true };
  const ray = scaled(point, 1 / norm(point));
  const origin = scaled(point, 0);
  const around = [...point.keys()].flatMap((axis) => [...bothWays(ray, axis, TILT), ...bothWays(origin, axis, 1)]);
  const outside = moved(point, alphas, -side * CLEARANCE);
  const solved = yield* solve([outside, ...[ray, ...around].map((way) => scaled(way, radius / norm(way)))]);
  const beyond = solved.filter(({ g }) => side * g <= 0);
  return {
    crossed: solved[0]?.u !== outside || beyond[0]?.u === outside,
    nearer: least(
      beyond.filter(({ u }) => u !== outside),
      ({ g }) => side * g,
    ),
  };
}

/** The point of g = 0 nearest the origin of standard normal space, by the improved HL-RF iteration. */
export function* findDesignPoint(dimensions: number): Asking<DesignPoint | Message> {
  let [here] = yield* solve([new Array<number>(dimensions).fill(0)]);
  if (!here) return say('noStart');
  const side = here.g > 0 ? 1 : -1;
  let nearestCrossing = Infinity;

  for (let iteration = 0, checks = 0; iteration < MOST_ITERATIONS && checks < MOST_CHECKS; iteration++) {
    const distance = norm(here.u);
    if (distance > REACH) return say('outOfReach', { reach: REACH });
    const gradient = yield* gradientAt(here);
    if (!gradient) return say('noAnswers', { distance });
    const slope = norm(gradient);
    if (slope <= 1e-9 * Math.abs(here.g)) return say('flat', { distance });

    const alphas = scaled(gradient, 1 / slope);
    const gap = here.g / slope;
    const sine = norm(moved(here.u, alphas, -dot(alphas, here.u))) / Math.max(1, distance);
    const within = (limits: typeof TIGHT) => Math.abs(gap) <= limits.gap && sine <= limits.sine;
    const point = moved(here.u, alphas, -gap);
    if (!within(TIGHT)) {
      const { next, gain } = yield* lineSearch(here, alphas, slope);
      if (gain >= LEAST_GAIN || !within(LOOSE)) {
        if (!next) return say('noAnswers', { distance });
        // Even a step that gains nothing is taken: it leaves a kink, or an unlucky draw of the noise.
        here = next;
        continue;
      }
    }

    const found = { point, index: side * norm(point) + 0, alphas };
    const { crossed, nearer } = yield* check(found, side);
    checks++;
    if (!nearer) return crossed && norm(point) < nearestCrossing + CLEARANCE / 2 ? found : say('notConverged');
    nearestCrossing = Math.min(nearestCrossing, norm(nearer.u));
    here = nearer;
  }
  return say('notConverged');
}

/** The search never asks for more points than this. */
export function mostFormRuns(dimensions: number): number {
  const iteration = 2 * dimensions * DIFFERENCES.length + STEP_SHARES.length;
  return 1 + MOST_ITERATIONS * iteration + MOST_CHECKS * (4 * dimensions + 2);
}
