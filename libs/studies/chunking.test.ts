import { expect, it } from 'vitest';
import { chunkSize, remainder, variantsOf } from './chunking.ts';

it.each([2, 10, 100, 1000])('asks at most about 100 chunks a second of the database, for %d threads', (threads) => {
  const [cost, variants] = [0.005, 1_000_000];
  let [left, chunks] = [variants, 0];
  for (; left > 0; chunks++) left -= chunkSize(cost, left, threads);
  expect(left).toBe(0);
  expect(chunks / ((variants * cost) / threads)).toBeLessThan(101);
});

it('hands out a slow variant, or one of unknown cost, by itself', () => {
  expect([chunkSize(60, 1000, 4), chunkSize(null, 1000, 4)]).toEqual([1, 1]);
});

it.each([1, 4, 6, 7])('leaves each variant once, when %d of 7 are solved', (solved) => {
  const chunk = { first: 10, count: 7 };
  expect(remainder(chunk, solved).flatMap(variantsOf)).toEqual(variantsOf(chunk).slice(solved));
});
