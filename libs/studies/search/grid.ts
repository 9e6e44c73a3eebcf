export interface Axis {
  size: number;
  /** Its levels are numbers that ascend. Otherwise they are in the user's order, which may mean nothing. */
  ordered: boolean;
}

/** A longer list is stepped through like numbers, since trying all of it would be an enumeration. */
const LONGEST_LIST = 24;
/** The most steps that are paired into trades, whose number is about half its square. */
const MOST_PAIRED = 80;

/** The variants of a search. A point holds the index of a level for each axis. */
export class Grid {
  readonly size: number;

  constructor(readonly axes: readonly Axis[]) {
    this.size = axes.reduce((product, { size }) => product * size, 1);
  }

  /** All of them, with the last axis changing fastest. */
  points(): number[][] {
    return this.axes.reduce<number[][]>(
      (heads, { size }) => heads.flatMap((head) => Array.from({ length: size }, (_, level) => [...head, level])),
      [[]],
    );
  }

  /** The points one step away along one axis. In a list, every other level is one step away. */
  neighbours(point: readonly number[]): number[][] {
    return this.steps(point, LONGEST_LIST).map(({ axis, level }) => point.with(axis, level));
  }

  /** The points one step away along each of two axes. */
  trades(point: readonly number[]): number[][] {
    const all = this.steps(point, LONGEST_LIST);
    const steps = all.length > MOST_PAIRED ? this.steps(point, 0) : all;
    return steps.flatMap((first) =>
      steps
        .filter(({ axis }) => axis > first.axis)
        .map(({ axis, level }) => point.with(first.axis, first.level).with(axis, level)),
    );
  }

  private steps(point: readonly number[], longestList: number): { axis: number; level: number }[] {
    return this.axes.flatMap(({ size, ordered }, axis) => {
      const own = point[axis];
      const levels = ordered || size > longestList ? [own - 1, own + 1] : Array.from({ length: size }, (_, i) => i);
      return levels.filter((level) => level !== own && level >= 0 && level < size).map((level) => ({ axis, level }));
    });
  }
}
