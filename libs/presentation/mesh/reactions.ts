import type { Layout } from '../../model/result.ts';
import type { Words } from '../words/words.ts';
import type { Fields, Mesh } from './mesh.ts';
import { amountWriter } from './topics.ts';

/** A sum below this share of the largest is what the iteration left. */
const NOISE = 1e-6;

/** The fields on the supports, each with its sum. */
export function reactionsOf(layout: Pick<Layout, 'fields'>, fields: Fields) {
  const all = Object.entries(layout.fields).flatMap(([name, { unit, on }]) => {
    const values = fields[name];
    return on === 'supports' && values
      ? { name, unit, values, sum: values.reduce((sum, value) => sum + value, 0) }
      : [];
  });
  const largest = Math.max(...all.map(({ sum }) => Math.abs(sum)));
  return all.map((one) => (Math.abs(one.sum) < NOISE * largest ? { ...one, sum: 0 } : one));
}

export function reactionSums(words: Words, mesh: Mesh, reactions: ReturnType<typeof reactionsOf>): string {
  const sums = reactions.map((one) => `${words.texts.name(one.name)} ${amountWriter(words, mesh, one)(one.sum)}`);
  return words.t('mesh.reactionSums', { sums: sums.join(' · ') });
}
