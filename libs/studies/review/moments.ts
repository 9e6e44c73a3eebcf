import { figure } from './columns.ts';

/** Welford's running mean and variance, which lose no digits to a large common part. */
export class Moments {
  count = 0;
  min = Infinity;
  max = -Infinity;
  mean = 0;
  /** Of the deviations from the mean. */
  squares = 0;

  add(value: number) {
    const step = value - this.mean;
    this.mean += step / ++this.count;
    this.squares += step * (value - this.mean);
    if (value < this.min) this.min = value;
    if (value > this.max) this.max = value;
  }

  /** Of a sample. */
  get variance() {
    return this.count > 1 ? this.squares / (this.count - 1) : NaN;
  }

  get standardError() {
    return Math.sqrt(this.variance / this.count);
  }

  /** By more than rounding would make it. */
  get varies() {
    return this.max - this.min > 1e-12 * Math.max(Math.abs(this.min), Math.abs(this.max));
  }

  spread() {
    const { count, min, max, mean, variance } = this;
    return {
      count,
      min: figure(min),
      max: figure(max),
      mean: count > 0 ? figure(mean) : null,
      deviation: figure(Math.sqrt(variance)),
    };
  }
}
