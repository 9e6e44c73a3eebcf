import { normalCdf, normalQuantile } from '../../numerics/normal.ts';

/** One random variable, as a rising function of a uniform variable and of a standard normal one. */
export interface Marginal {
  fromUniform(p: number): number;
  fromNormal(z: number): number;
}

/** The mean and the standard deviation are those of the variable itself, never of its logarithm. */
export type Distribution =
  | { type: 'normal' | 'lognormal' | 'gumbel'; mean: number; deviation: number }
  | { type: 'uniform'; from: number; to: number };

const EULER_GAMMA = 0.5772156649015329;

function throughNormal(fromNormal: (z: number) => number): Marginal {
  return { fromNormal, fromUniform: (p) => fromNormal(normalQuantile(p)) };
}

function lognormal(mean: number, deviation: number): Marginal {
  const logDeviation = Math.sqrt(Math.log1p((deviation / mean) ** 2));
  return throughNormal((z) => mean * Math.exp(logDeviation * (z - logDeviation / 2)));
}

/** Of maxima. */
function gumbel(mean: number, deviation: number): Marginal {
  const scale = (deviation * Math.sqrt(6)) / Math.PI;
  const fromLog = (logP: number) => mean - scale * (EULER_GAMMA + Math.log(-logP));
  return {
    fromUniform: (p) => fromLog(Math.log(p)),
    fromNormal: (z) => fromLog(z > 0 ? Math.log1p(-normalCdf(-z)) : Math.log(normalCdf(z))),
  };
}

function uniform(from: number, to: number): Marginal {
  const width = to - from;
  return {
    fromUniform: (p) => from + width * p,
    fromNormal: (z) => (z > 0 ? to - width * normalCdf(-z) : from + width * normalCdf(z)),
  };
}

export function marginalOf(spec: Distribution): Marginal {
  switch (spec.type) {
    case 'normal':
      return throughNormal((z) => spec.mean + spec.deviation * z);
    case 'lognormal':
      return lognormal(spec.mean, spec.deviation);
    case 'gumbel':
      return gumbel(spec.mean, spec.deviation);
    case 'uniform':
      return uniform(spec.from, spec.to);
  }
}
