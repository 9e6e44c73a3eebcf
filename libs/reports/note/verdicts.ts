import type { Message } from '../../model/message.ts';
import type { Check, Layout, Quantity } from '../../model/result.ts';
import { coordinatesOf } from '../../presentation/check-place.ts';
import { verdictOf, type CheckVerdict } from '../../presentation/check-verdict.ts';
import type { Words } from '../../presentation/words/words.ts';
import type { Subject } from '../subject.ts';
import { DASH, heading, numeric, remark, type Block, type Styled } from './blocks.ts';

type Head = Subject['result'];

const TONES = { pass: 'pass', fail: 'fail', unknown: 'caution' } as const;

export const verdictText = ({ t }: Words, verdict: CheckVerdict): Styled => ({
  text: t(`checks.verdicts.${verdict}`),
  tone: TONES[verdict],
  strong: true,
});

export const quantityText = ({ numbers }: Words, quantity: Quantity | null) =>
  quantity ? numbers.quantity(quantity) : DASH;
export const utilisationText = ({ numbers }: Words, value: number | null) =>
  value === null ? DASH : numbers.utilisation(value);

/** The solver's messages put the model's keys between backticks. */
export const messageText = ({ t, texts }: Words, message: Message) =>
  texts.message(message).replace(/`([^`]+)`/g, (_, key: string) => t('note.quoted', { key }));

export const sourceText = ({ t, texts }: Words, check: Check) => texts.source(check) || t('checks.noCode');

export function governingText({ texts, numbers }: Words, check: Check, stages: Layout['stages']): string {
  const { member, combination, stage } = check;
  const place = coordinatesOf(numbers, check).join(', ');
  return [member, place, combination, stage !== null && texts.stage(stages[stage])].filter(Boolean).join(' · ');
}

export function runVerdict({ t }: Words, { status, checks }: Pick<Head, 'status' | 'checks'>): Styled {
  if (status !== 'completed' || checks.length === 0) return { text: t('verdict.none'), tone: 'caution', strong: true };
  const passed = checks.every(({ pass }) => pass);
  return { text: t(passed ? 'verdict.passed' : 'verdict.failed'), tone: passed ? 'pass' : 'fail', strong: true };
}

/** The outcome in a few words, which the note opens with. */
export function openingNotice(words: Words, { status, checks, notChecked, warnings }: Head): Block {
  const { t, texts, numbers } = words;
  const limits = t('note.notice.limits', {
    omissions: notChecked.length,
    warnings: warnings.length,
    unconfirmed: checks.flatMap(({ trace }) => trace).filter((line) => line.unconfirmed).length,
  });
  const notice = (key: string, tone: 'pass' | 'fail' | 'caution', params = {}): Block => ({
    type: 'notice',
    tone,
    title: t(`note.notice.${key}.title`, params),
    text: `${t(`note.notice.${key}.text`, params)}${tone === 'caution' ? '' : ` ${limits}`}`,
  });
  if (status !== 'completed') return notice('not-converged', 'caution');
  if (checks.length === 0) return notice('none', 'caution');
  const open = checks.filter(({ pass }) => !pass);
  if (open.length === 0) {
    const utilisation = numbers.utilisation(Math.max(...checks.map((check) => check.utilisation ?? 0)));
    return notice('passed', 'pass', { count: checks.length, utilisation });
  }
  const named = open.map((check) => `${texts.check(check.id)}: ${verdictText(words, verdictOf(check, status)).text}`);
  return notice('failed', 'fail', { count: open.length, total: checks.length, checks: named.join('. ') });
}

const remarks = (words: Words, title: string, messages: Message[]): Block[] => [
  heading(2, title),
  messages.length > 0
    ? { type: 'list', items: messages.map((one) => messageText(words, one)) }
    : remark(words.t('note.noneListed')),
];

export function verdictBlocks(words: Words, { status, checks, layout, notChecked, warnings }: Head): Block[] {
  const { t, texts } = words;
  const table: Block = {
    type: 'table',
    columns: [
      { heading: t('checks.check') },
      { heading: t('checks.verdict') },
      numeric(t('checks.utilisation')),
      numeric(t('checks.demand')),
      numeric(t('checks.capacity')),
      { heading: t('note.governs') },
    ],
    rows: checks.map((check) => [
      texts.check(check.id),
      verdictText(words, verdictOf(check, status)),
      utilisationText(words, check.utilisation),
      quantityText(words, check.demand),
      quantityText(words, check.capacity),
      governingText(words, check, layout.stages) || DASH,
    ]),
  };
  return [
    heading(1, t('note.headings.verdicts')),
    checks.length > 0 ? table : remark(t('checks.none')),
    ...remarks(words, t('result.notChecked'), notChecked),
    ...remarks(words, t('result.warnings'), warnings),
  ];
}
