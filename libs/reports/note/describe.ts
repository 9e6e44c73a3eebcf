import type { Words } from '../../presentation/words/words.ts';
import type { Subject } from '../subject.ts';
import { analysisBlocks } from './analysis.ts';
import { facts, heading, remark, type Block, type Note } from './blocks.ts';
import { calculationBlocks } from './calculations.ts';
import { inputBlocks } from './inputs.ts';
import { doubtNotice, recordBlocks, standing, titleFacts } from './record.ts';
import { openingNotice, runVerdict, verdictBlocks } from './verdicts.ts';

const MOST_LINES = 2000;
const LONGEST_FOOTER_NAME = 40;

function sourceBlocks({ t }: Words, source: string): Block[] {
  const lines = source.trimEnd().split(/\r\n?|\n/);
  return [
    heading(1, t('note.headings.source')),
    ...(lines.length > MOST_LINES
      ? [remark(t('note.firstLines', { shown: MOST_LINES, count: lines.length }), 'caution')]
      : []),
    { type: 'listing', lines: lines.slice(0, MOST_LINES) },
  ];
}

function numbered({ t }: Words, blocks: Block[]): Block[] {
  let [chapter, part, figure] = [0, 0, 0];
  return blocks.map((block) => {
    if (block.type === 'figure')
      return { ...block, caption: t('note.figure', { number: ++figure, caption: block.caption }) };
    if (block.type !== 'heading') return block;
    [chapter, part] = block.level === 1 ? [chapter + 1, 0] : [chapter, part + 1];
    return { ...block, text: `${chapter}${part > 0 ? `.${part}` : ''}\u2002${block.text}` };
  });
}

/** The whole content of a calculation note, for either writer. */
export function describeNote(words: Words, subject: Subject): Note {
  const { t } = words;
  const { result, provenance, modelHash, source } = subject;
  const letters = [...result.name];
  const approved = standing(words, subject).tone === 'pass';
  return {
    locale: words.locale,
    pageWords: [t('note.page'), t('note.of')],
    title: `${t('note.title')}: ${result.name}`,
    author: provenance?.author ?? '',
    footer: [
      letters.length > LONGEST_FOOTER_NAME ? `${letters.slice(0, LONGEST_FOOTER_NAME).join('')}…` : result.name,
      modelHash.slice(0, 12),
      provenance?.doubt
        ? t('note.inDoubt')
        : result.status === 'completed'
          ? runVerdict(words, result).text
          : t(`status.${result.status}`),
      t(approved ? 'note.approval.actions.approved' : 'note.approval.none'),
    ].join(' · '),
    blocks: numbered(words, [
      { type: 'title', kicker: t('note.title'), text: result.name },
      // A verdict that may have been tampered with is not announced.
      ...(provenance?.doubt && result.status === 'completed' ? [] : [openingNotice(words, result)]),
      ...doubtNotice(words, subject),
      facts(titleFacts(words, subject)),
      ...verdictBlocks(words, result),
      ...inputBlocks(
        words,
        result.layout,
        result.tables.some(({ id }) => id === 'required-steel'),
      ),
      ...analysisBlocks(words, subject),
      ...calculationBlocks(words, result),
      ...recordBlocks(words, subject),
      ...sourceBlocks(words, source),
    ]),
  };
}
