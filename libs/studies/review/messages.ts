import { defineMessages } from '../../model/message.ts';

export const reviewMessage = defineMessages('review', {
  'unknown-column': 'The study has no column "{column}".',
  'not-numeric': 'The column "{column}" holds classes or lists, and this view needs numbers.',
  'not-a-response': 'The column "{column}" is neither an output nor a derived parameter.',

  incomplete: 'Only {count} of {size} variants have a row. They need not be typical of the rest.',
  'chosen-by-search':
    'The search chose these variants as it went. Their counts and histograms show where it looked, not a distribution.',
  'chosen-by-form':
    'These variants were placed to find and surround the design point. Their counts and histograms show no distribution, and the share that fails is not the probability of failure.',
  'without-outputs':
    '{count} of the {total} selected variants were not solved, and are left out of figures of outputs.',
  'without-value': '{count} selected variants have no value of {column}, and are left out of its figures.',
  'filtered-without-value': '{count} variants have no value of {column}, so the filter on it leaves them out.',
  thinned: 'The marks are thinned in favour of outliers, rare states and the selection. Read shares from the counts.',
  'front-unchecked': '{count} selected variants had no checks, and are left out of the front of those that pass.',

  prefix: 'Based on the first {count} of {size} variants: those up to the first that has no row yet.',
  'chosen-variants': 'Sobol indices need a grid or a sample, and the variants of "{method}" are neither.',
  'no-factors': 'The study varies no factor.',
  'constant-output': '{column} does not vary, so it has no variance to share out.',
  'few-groups': 'Sobol indices need at least {least} complete groups of variants, and there are {count}.',
  'few-variants': 'Sobol indices need at least {least} variants with a value, and there are {count}.',
  'many-classes': '{column} has too many classes for {count} variants.',
  'rough-intervals': 'With a sample of only {count}, the intervals are themselves rough and may be too narrow.',
  'groups-left-out':
    '{count} of {total} groups lack a value of {column} and are left out. The indices say nothing of the region where they lie.',
  'too-many-groups-left-out':
    '{count} of {total} groups lack a value of {column}. Without more than a tenth of them, the indices would mislead.',
  'variants-left-out':
    '{count} of {total} variants lack a value of {column} and are left out. The indices say nothing of the region where they lie.',
  'too-many-variants-left-out':
    '{count} of {total} variants lack a value of {column}. Without more than a tenth of them, the indices would mislead.',
  'constrained-factors':
    'Constraints excluded {count} variants. The indices hold for the rest, among which the factors may depend on each other.',
  'saltelli-correlated': 'Saltelli’s estimators hold only for independent factors, and these are correlated.',
  'correlated-factors':
    'The factors are correlated. An index includes the effect of the factors that move with it, so the indices may add up to more than 1.',
  'first-order-only': 'This sample gives first-order indices only. Sampling by "saltelli" gives total indices too.',
  'grid-incomplete': 'The indices of a grid need all its {size} variants, and {count} have a row.',
  'grid-gaps': 'The indices of a grid need a value of {column} in every variant, and {count} have none.',
  'grid-not-factorial': 'The variants do not hold every combination of the factors’ values exactly once.',
  'equal-levels': 'The indices are exact for this grid, with every value of a factor taken as equally likely.',

  'not-random': 'A probability needs variants drawn from the factors’ distributions, and these are not.',
  'seeking-design-point': 'The design point is still being sought. The sample follows it.',
  'no-design-point': 'The design point was not found, so the sample is plain Monte Carlo.',
  'no-samples': 'There are no samples to count.',
  'no-weight': 'Variant {index} has no weight, so the sample cannot be counted.',
  'base-samples': 'Only the first two variants of each group are independent samples, and only they are counted.',
  'one-design-point':
    'The sample surrounds one design point. It misses any other way of failing that lies far from it, and what constraints exclude there.',
  'other-event':
    'The sample was placed for the limit state. For another event it may miss the likeliest failures, and then both the probability and its interval are too low.',
  'design-check':
    'This is the probability that a design check or constraint fails, with its safety factors. It is not a probability of collapse.',
  unresolved: '{count} of {total} samples have no answer, and count as failures.',
  conditional: 'Constraints excluded {count} samples. The probability holds for variants that meet the constraints.',
  'conditional-weighted':
    'The constraints are estimated to admit {percent} % of the population. A sample around the design point tells this only roughly.',
  'no-failures': 'None of {count} samples failed. That shows only that the probability is likely below {bound}.',
  'no-weighted-failures': 'None of {count} samples failed. A weighted sample then gives no bound on the probability.',
  'few-failures': 'The estimate rests on only {count} failures. Go by its interval, or extend the study.',
  'uneven-weights':
    'A few heavy samples decide the estimate: they are worth only {count} of equal weight. Its interval may be too narrow.',
});
