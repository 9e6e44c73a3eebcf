import type { TraceLine } from '../../model/result.ts';
import { verdictOf } from '../../presentation/check-verdict.ts';
import type { Words } from '../../presentation/words/words.ts';
import type { Subject } from '../subject.ts';
import { heading, remark, type Block, type CalculationLine } from './blocks.ts';
import { governingText, messageText, quantityText, sourceText, utilisationText, verdictText } from './verdicts.ts';

const lineOf = (
  words: Words,
  { label, clause, formula, substituted, result, unconfirmed }: TraceLine,
): CalculationLine => {
  const { t, texts, numbers } = words;
  return {
    label: messageText(words, label),
    clause: texts.clause(clause),
    terms: [formula, substituted].filter(Boolean).map(texts.formula),
    result: numbers.traced(result),
    caution: unconfirmed ? t('trace.unconfirmed') : undefined,
  };
};

export function calculationBlocks(words: Words, { checks, status, layout }: Subject['result']): Block[] {
  const { t, texts, numbers } = words;
  if (checks.length === 0) return [];
  const unconfirmed = checks.some(({ trace }) => trace.some((line) => line.unconfirmed));
  return [
    heading(1, t('note.headings.calculations')),
    remark(t('trace.units')),
    ...(numbers.system === 'si' ? [] : [remark(t('note.twoUnits'))]),
    ...(unconfirmed ? [remark(`${t('trace.unconfirmed')}: ${t('trace.unconfirmedHint')}`, 'caution')] : []),
    ...checks.flatMap((check): Block[] => {
      const verdict = verdictText(words, verdictOf(check, status));
      const figure = (name: string, value: string) => t('checks.figure', { name, value });
      const figures = Object.entries(check.values)
        .filter(([name]) => name !== 'x' && name !== 'station')
        .map(([name, quantity]) => figure(texts.name(name), quantityText(words, quantity)));
      const conclusion = [
        verdict.text,
        check.demand && figure(t('checks.demand'), quantityText(words, check.demand)),
        check.capacity && figure(t('checks.capacity'), quantityText(words, check.capacity)),
        check.utilisation !== null && figure(t('checks.utilisation'), utilisationText(words, check.utilisation)),
      ];
      return [
        heading(2, texts.check(check.id)),
        remark(
          [sourceText(words, check), governingText(words, check, layout.stages), ...figures]
            .filter(Boolean)
            .join(' · '),
        ),
        ...(check.trace.length > 0
          ? [{ type: 'calculation' as const, lines: check.trace.map((one) => lineOf(words, one)) }]
          : []),
        { type: 'paragraph', text: { ...verdict, text: conclusion.filter(Boolean).join(' · ') } },
        ...(check.notes.length > 0
          ? [{ type: 'list' as const, items: check.notes.map((one) => messageText(words, one)) }]
          : []),
      ];
    }),
  ];
}
