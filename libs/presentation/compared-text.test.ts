import { expect, it } from 'vitest';
import { changesBetween } from '../model/difference.ts';
import { comparedText } from './compared-text.ts';

const deck = (last: string, modulus: number) =>
  `*NODE, NSET=all\n${[1, 2, 3, 4, 5].map((node) => `${node}, 0, 0, 0`).join('\n')}\n${last}\n*ELASTIC\n${modulus}, 0.2\n`;
const changes = (before: string, after: string) => changesBetween(comparedText(before), comparedText(after));

it('finds the keywords under which two decks differ, however long their data', () => {
  const first = deck('6, 1, 0, 0', 30000);
  expect(changes(first, `** A remark\n${first.replaceAll(', ', ',').replace('*ELASTIC', '*Elastic')}`)).toEqual([]);
  expect(changes(first, deck('6, 2, 0, 0', 30000)).map(({ path }) => path)).toEqual([expect.stringContaining('*NODE')]);
  expect(changes(first, deck('6, 1, 0, 0', 25000))).toMatchObject([{ before: '30000,0.2', after: '25000,0.2' }]);
});
