import { describe, expect, it } from 'vitest';
import { parseModel } from '../../libs/analyses/index.ts';
import { frameMessage } from '../../libs/analyses/frame/messages.ts';
import { beamMessage } from '../../libs/analyses/beam/messages.ts';
import { sectionMessage } from '../../libs/analyses/section/messages.ts';
import { CHECK_NAMES, codeMessage } from '../../libs/codes/messages.ts';
import { failureMessage, failureOf } from '../../libs/model/failure.ts';
import type { InputError } from '../../libs/model/input-error.ts';
import type { Message } from '../../libs/model/message.ts';
import { inputMessage } from '../../libs/model/messages.ts';
import { DIMENSIONS } from '../../libs/model/units.ts';
import en from '../../libs/presentation/words/en.json' with { type: 'json' };
import ru from '../../libs/presentation/words/ru.json' with { type: 'json' };
import { messages as english } from '../../libs/reports/catalogues/english.ts';
import { messages as russian } from '../../libs/reports/catalogues/russian.ts';
import { documentWords } from '../../libs/reports/words.ts';
import { studyMessage } from '../../libs/studies/messages.ts';
import { englishIn } from './english.ts';
import { findTemplates } from './tables.ts';

const templates = await findTemplates();
const si = await documentWords({ lang: 'ru', units: 'si' });
const tonnes = await documentWords({ lang: 'ru', units: 'tonne-force' });
const us = await documentWords({ lang: 'en', units: 'us' });

const flat = (tree: object, path = ''): [string, string][] =>
  Object.entries(tree).flatMap(([key, value]: [string, string | object]): [string, string][] =>
    typeof value === 'string' ? [[path + key, value]] : flat(value, `${path}${key}.`),
  );
/** The branches of a plural or a choice are not placeholders. */
const placeholders = (text: string) =>
  [...new Set(text.match(/(?<!(?:plural|select), \S+ |\} (?:=\d|one|few|many|other) )\{\w+(?=[,}])/g))]
    .map((found) => found.slice(1))
    .sort();
const plain = (text: string) => text.replaceAll('\u00a0', ' ');

describe('the Russian of libs/presentation/words/ru.json, under `solver`', () => {
  const texts = new Map(flat(ru.solver));

  it('has every message of every table', () => {
    expect(templates.size).toBeGreaterThan(600);
    expect([...templates.keys()].filter((code) => !texts.has(code))).toEqual([]);
  });

  it.each([
    ['Russian', texts],
    ['the dashboard’s English', new Map(flat(en.solver))],
  ])('gives %s the placeholders of the table, with the same units', (language, own) => {
    const symbols = Object.entries(language === 'Russian' ? ru.units : en.units);
    const unitsOf = (text: string, symbol: 0 | 1) =>
      [...text.matchAll(/\{(\w+)\} ([^\s,.;:)]+)/g)]
        .flatMap(([, name, word]) =>
          symbols
            .filter((pair) => pair[symbol] === word && /^(mm|kN|MPa)/.test(pair[0]))
            .map(([unit]) => `${name} ${unit}`),
        )
        .sort();
    for (const [code, template] of templates) {
      const text = own.get(code);
      if (text === undefined) continue;
      expect([code, placeholders(text), unitsOf(text, 1)]).toEqual([
        code,
        placeholders(template),
        unitsOf(template, 0),
      ]);
    }
  });

  it('fills in every message, with no English left', () => {
    for (const [code, template] of templates) {
      for (const value of [1, 3, 11, 2.5]) {
        const params = Object.fromEntries(placeholders(template).map((name) => [name, value]));
        const text = si.texts.message({ code, params, message: '' });
        expect([code, englishIn(text)]).toEqual([code, []]);
      }
    }
  });

  it('has no text for a message that is gone', () => {
    const own = /^(phrases|yaml|schema|system)\./;
    expect([...texts.keys()].filter((code) => !own.test(code) && !templates.has(code))).toEqual([]);
  });

  it('has every other word of results and documents', () => {
    const keysOf = (tree: object) => flat({ ...tree, solver: {} }).map(([key]) => key);
    expect(keysOf(russian).sort()).toEqual(keysOf(english).sort());
  });
});

describe('English inside parameters', () => {
  it('is translated for every dimension and check', () => {
    const all = [
      ...Object.values(DIMENSIONS).map(({ name, unit }) =>
        inputMessage('wrong-unit', { dimension: name, example: unit, unit: 'л' }),
      ),
      ...Object.values(CHECK_NAMES).map((check) => codeMessage('biaxial', { check })),
    ];
    expect(all.map(si.texts.message).flatMap(englishIn)).toEqual([]);
  });

  it.each([
    ['kind: beam\nname: [1]', 'ожидается текст или число, а задано: список'],
    ['kind: beam\nspans: [6 kN]', 'ожидается длина в мм или подобных единицах, а «kN» — единица другой величины'],
    ['kind: beam\nspans: [-2.5 mm]', 'должно быть больше нуля, а задано −2,5 мм'],
    ['kind: beam\nname: a: b', 'не читается как YAML или JSON: в одной строке два ключа'],
  ])('is translated in the faults of %j', (source, text) => {
    let issues: Message[] = [];
    try {
      parseModel(source);
    } catch (fault) {
      issues = (fault as InputError).issues;
    }
    expect(issues.map(si.texts.message).join('\n')).toContain(text);
  });

  it('is translated in a message inside another, and shown as it is in a result stored before that', () => {
    const inner = frameMessage('failed-early', { stage: 'Stage 2', percent: 87.5 });
    const outer = frameMessage('in-combination', { combination: 'top', text: inner });
    expect(outer.message).toBe(`In "top": ${inner.message}`);
    expect(si.texts.message(outer)).toMatch(
      /^Сочетание «top». Конструкция разрушается на стадии «Стадия 2», при 87,5 %/,
    );
    const stored = { ...outer, params: { combination: 'top', text: inner.message } };
    expect(si.texts.message(stored)).toBe(`Сочетание «top». ${inner.message}`);
  });

  it('is written as Russian engineers write classes, codes and plurals', () => {
    const materials = 'B12.5 (SP 63.13330.2018), Bp1200, B500B, fc = 30.5 MPa';
    expect(plain(si.texts.message(beamMessage('design-strengths', { materials })))).toBe(
      'Приняты расчётные сопротивления: В12,5 (СП 63.13330.2018), Вр1200, B500B, fc = 30,5 МПа.',
    );
    expect(si.texts.source({ edition: 'SP 63.13330.2018', clause: '8.1.8' })).toBe('СП 63.13330.2018, п. 8.1.8');
    expect(si.texts.clause('SP 63, 8.2.6')).toBe('СП 63, п. 8.2.6');
    const items = (count: number) => si.texts.message(studyMessage('no-such-item', { path: 'a', count })).split(' ')[5];
    expect([1, 2, 5, 11, 21].map(items)).toEqual(['элемент,', 'элемента,', 'элементов,', 'элементов,', 'элемент,']);
  });
});

describe('quantities inside a message', () => {
  it('follow the reader’s units', () => {
    const event = sectionMessage('yield', { axialForce: -980.665, moment: 196.133 });
    expect(plain(tonnes.texts.message(event))).toBe('Текучесть арматуры при N = −100 тс и M = 20 тс·м');
    const crack = beamMessage('peak', { x: 2540, moment: 135.5818 });
    expect(plain(us.texts.message(crack))).toBe('The load peaks, with 100 kip·ft at x = 100 in');
  });

  it('all keep their default unit if two share it, even when they are equal', () => {
    for (const min of [20, 254]) {
      const range = beamMessage('bar-outside', { diameter: 25.4, min, max: 254, found: 5 });
      expect(us.texts.message(range)).toBe(range.message);
    }
  });
});

it('finds the code and parameters of a stored failure', () => {
  const failures = [
    failureMessage('time-limit', { seconds: 600 }),
    failureMessage('stopped', { cause: 'a (b).\nc' }),
    failureMessage('other-solver', { then: '0.1.0', now: '0.2.0' }),
    failureMessage('other', { cause: 'Anything else.' }),
  ];
  expect(failures.map(({ message }) => failureOf(message))).toEqual(failures);
  expect(failureOf(studyMessage('abandoned', { count: 5 }).message).code).toBe('failure.study-abandoned');
});
