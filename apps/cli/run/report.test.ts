import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { analyse, parseModel } from '../../../libs/analyses/index.ts';
import { terminalWords } from '../terminal-words.ts';
import { plainFormula } from './plain-formula.ts';
import { report } from './report.ts';

it.each([
  ['\\frac{a + b}{2 \\cdot c}', '(a + b) / (2 · c)'],
  ['\\xi_{R} \\cdot {h_{0}}^{2}', 'ξ_R · h_0^2'],
  ['\\min\\left(\\sqrt{x},\\ \\frac{1}{(3 \\cdot 10^{6})}\\right)', 'min(√(x), 1 / (3 · 10^6))'],
  ['a \\cdot {b}^{\\frac{1}{3}}', 'a · b^(1 / 3)'],
])('writes %s on one line', (tex, plain) => expect(plainFormula(tex)).toBe(plain));

it('names the clause and combination of a check, keeps tables short, and prints traces on request', async () => {
  const words = await terminalWords({});
  const result = analyse(parseModel(readFileSync('examples/section-combinations.yaml', 'utf8')));
  const brief = report(words, result);
  expect(brief).toMatch(/Deformation model .* combination .*; SP 63\.13330\.2018, 8\.1\.24/);
  expect(brief).toContain('Combinations (6 rows)');
  expect(brief).toContain('Surface design (504 rows; see --json)');
  expect(brief).not.toMatch(/NaN|undefined|N_ult/);
  expect(report(words, result, true)).toContain('N_ult = N_c + N_s = ');
  expect(report(words, result, true)).not.toContain('\\');
});
