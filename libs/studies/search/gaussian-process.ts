import { eliminate, solveFactorised } from '../../numerics/dense-ldl.ts';

// The kernel is a constant, a linear term, a Matérn 3/2 term and noise, all times one variance. With a weight wᶠ for
// each feature, the linear term is Σ wᶠ·x·x′ and the Matérn term's distance is √Σ wᶠ·(x − x′)².

/** A log-normal belief in a weight, before any data. */
export interface Prior {
  median: number;
  /** Of its logarithm. */
  deviation: number;
}

export interface Feature extends Prior {
  /** Its values are only equal or different. */
  isLabel: boolean;
}

export interface Observation {
  features: Float64Array;
  value: number;
  /** Its noise variance, as a multiple of the least. */
  noise: number;
}

const CONSTANT = 4;
const CURVED: Prior = { median: 0.1, deviation: 1.5 };
const NOISE: Prior = { median: 3e-4, deviation: 2 };
const LEAST_NOISE = 1e-6;
/** Before any data the variance is believed to be this, as firmly as from so many observations. */
const VARIANCE = { value: 0.5, observations: 2 };
const FIT_ITERATIONS = 20;
/** The weights are fitted to no more observations than this, since each iteration takes cubic time. */
const MOST_FITTED = 64;

/** Regression with an uncertainty. The weights are the most probable ones for the data. */
export class GaussianProcess {
  /** One for each feature, then those of the Matérn term and of the noise. */
  private readonly weights: Float64Array;
  private readonly labels: Uint8Array;
  private data: readonly Observation[] = [];
  private factors = new Float64Array();
  private coefficients = new Float64Array();
  private variance = VARIANCE.value;
  /** The Matérn term's argument in the latest `covariance`. */
  private reach = 0;
  private readonly work: Float64Array;

  constructor(features: readonly Feature[], observations: readonly Observation[]) {
    const priors = [...features, CURVED, NOISE];
    this.labels = Uint8Array.from(features, ({ isLabel }) => Number(isLabel));
    this.weights = Float64Array.from(priors, ({ median }) => median);
    this.work = new Float64Array(observations.length);
    const count = Math.min(observations.length, MOST_FITTED);
    const sample = Array.from({ length: count }, (_, i) => observations[Math.floor((i * observations.length) / count)]);
    this.fit(priors, sample);
    this.condition(observations);
  }

  predict(features: Float64Array): { mean: number; deviation: number } {
    const { data, work, factors, coefficients, weights } = this;
    const n = data.length;
    let mean = 0;
    let left = this.covariance(features, features) + weights[weights.length - 1];
    for (let i = 0; i < n; i++) {
      let value = this.covariance(features, data[i].features);
      mean += value * coefficients[i];
      for (let k = 0; k < i; k++) value -= factors[i * n + k] * work[k];
      work[i] = value;
      left -= (value * value) / factors[i * n + i];
    }
    return { mean, deviation: Math.sqrt(this.variance * Math.max(left, LEAST_NOISE)) };
  }

  private covariance(a: Float64Array, b: Float64Array): number {
    const { weights, labels } = this;
    let linear = CONSTANT;
    let squared = 0;
    for (let f = 0; f < labels.length; f++) {
      if (!labels[f]) {
        linear += weights[f] * a[f] * b[f];
        squared += weights[f] * (a[f] - b[f]) * (a[f] - b[f]);
      } else if (a[f] === b[f]) linear += weights[f] / 2;
      else squared += weights[f];
    }
    this.reach = Math.sqrt(3 * squared);
    return linear + weights[labels.length] * (1 + this.reach) * Math.exp(-this.reach);
  }

  private condition(data: readonly Observation[]): void {
    const n = data.length;
    const noise = this.weights[this.weights.length - 1] + LEAST_NOISE;
    const matrix = new Float64Array(n * n);
    for (let i = 0; i < n; i++) {
      for (let j = 0; j <= i; j++) matrix[i * n + j] = this.covariance(data[i].features, data[j].features);
      matrix[i * n + i] += noise * data[i].noise;
    }
    eliminate(matrix, n);
    const coefficients = Float64Array.from(data, ({ value }) => value);
    solveFactorised(matrix, n, coefficients);
    const misfit = data.reduce((sum, { value }, i) => sum + value * coefficients[i], 0);
    this.variance = (misfit + VARIANCE.observations * VARIANCE.value) / (n + VARIANCE.observations);
    [this.data, this.factors, this.coefficients] = [data, matrix, coefficients];
  }

  /** Of the log-likelihood, by the logarithm of each weight: ½·tr((α·αᵀ/σ² − K⁻¹)·∂K). */
  private gradient(): Float64Array {
    const { data, weights, labels, factors, coefficients, variance } = this;
    const [n, curved] = [data.length, labels.length];
    const sums = new Float64Array(weights.length);
    const inverse = new Float64Array(n);
    for (let i = 0; i < n; i++) {
      inverse.fill(0)[i] = 1;
      solveFactorised(factors, n, inverse);
      for (let j = 0; j <= i; j++) {
        const share = ((coefficients[i] * coefficients[j]) / variance - inverse[j]) * (i === j ? 0.5 : 1);
        const a = data[i].features;
        const b = data[j].features;
        this.covariance(a, b);
        const decay = Math.exp(-this.reach);
        const slope = -1.5 * weights[curved] * decay;
        for (let f = 0; f < curved; f++) {
          if (labels[f]) sums[f] += share * (a[f] === b[f] ? 0.5 : slope);
          else sums[f] += share * (a[f] * b[f] + slope * (a[f] - b[f]) * (a[f] - b[f]));
        }
        sums[curved] += share * (1 + this.reach) * decay;
        if (i === j) sums[curved + 1] += share * data[i].noise;
      }
    }
    return sums.map((sum, f) => sum * weights[f]);
  }

  /** Resilient propagation: a step grows while its derivative keeps its sign, and is halved when that turns. */
  private fit(priors: readonly Prior[], data: readonly Observation[]): void {
    const { weights } = this;
    const steps = new Float64Array(weights.length);
    for (let iteration = 0; iteration < FIT_ITERATIONS; iteration++) {
      this.condition(data);
      for (const [f, likelihood] of this.gradient().entries()) {
        const { median, deviation } = priors[f];
        const sign = likelihood > Math.log(weights[f] / median) / deviation ** 2 ? 1 : -1;
        const size = steps[f] === 0 ? 0.5 : Math.abs(steps[f]) * (sign * steps[f] > 0 ? 1.2 : 0.5);
        steps[f] = sign * Math.min(size, 1);
        weights[f] *= Math.exp(steps[f]);
      }
    }
  }
}
