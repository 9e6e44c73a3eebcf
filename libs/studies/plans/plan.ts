import type { Message } from '../../model/message.ts';
import type { Conclusion } from '../outline.ts';
import type { Row } from '../rows.ts';
import type { Point } from '../variant.ts';

/** How far a method that chooses its variants from earlier results has come. Plain data, since it is stored. */
export interface Course {
  /** The variants that were chosen last, as the values of their factors. */
  round?: { first: number; points: number[][] };
  conclusion?: Conclusion;
}

/** Which variants a study has. None is kept in memory, and none depends on who asks for it, or when. */
export interface Plan {
  /** The most variants that it can come to. */
  limit: number;
  /** The variants that are certain, given the course so far. */
  size(course: Course): number;
  at(index: number, course: Course): Point;
  /** For a time estimate: a typical variant, for each whole number. */
  trial(serial: number): Point;
  /** For a method that chooses as it goes, until it has a conclusion. It is given every row so far. */
  advance?(rows: Row[]): Course;
  warnings?: Message[];
}

const GOLDEN = (Math.sqrt(5) - 1) / 2;

/** A plan whose variants are all known from the start. */
export function fixedPlan(size: number, factorsAt: (index: number) => number[]): Plan {
  const at = (index: number) => ({ factors: factorsAt(index) });
  return { limit: size, size: () => size, at, trial: (serial) => at(Math.floor(((0.5 + serial * GOLDEN) % 1) * size)) };
}

export const roundEnd = ({ round }: Course) => (round ? round.first + round.points.length : 0);

export const inRound = (index: number, { round }: Course): Point => ({ factors: round!.points[index - round!.first] });

/** The part that holds an index, among parts that follow each other, and the index within it. */
export function locate(sizes: number[], index: number): [part: number, within: number] {
  let part = 0;
  while (index >= sizes[part]) index -= sizes[part++];
  return [part, index];
}
