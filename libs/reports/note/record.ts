import type { Words } from '../../presentation/words/words.ts';
import type { Provenance, Subject } from '../subject.ts';
import { DASH, facts, heading, remark, type Block, type Styled, type Text, type Tone } from './blocks.ts';
import { runVerdict } from './verdicts.ts';

type Rows = [string, Text | null | undefined][];

const TONES = { submitted: 'caution', approved: 'pass', rejected: 'fail', superseded: 'caution' } as const;
const fact = ({ t }: Words, key: string) => t(`note.facts.${key}`);

/** A document is read in any time zone, so it keeps to UTC. */
function dateText({ t }: Words, iso: string): string {
  const [year, month, day, time] = new Date(iso).toISOString().slice(0, 16).split(/[-T]/);
  return t('note.date', { year, month, day, time });
}

/** Where the calculation stands, in a line. */
export function standing(words: Words, { provenance }: Subject): Styled {
  const { t } = words;
  const say = (key: string, tone: Tone, params = {}) => ({
    text: t(`note.approval.${key}`, params),
    tone,
    strong: true,
  });
  if (provenance?.doubt) return say('doubt', 'fail');
  const reviews = provenance?.reviews ?? [];
  const last = reviews.at(-1);
  if (last?.action === 'superseded') {
    const key = reviews.at(-2)?.action === 'approved' ? 'superseded' : 'lapsed';
    return say(key, 'caution', { revision: last.byRevision });
  }
  if (!last || (last.action === 'approved' && !provenance?.approved)) return say('none', 'caution');
  return say(last.action, TONES[last.action], { by: last.by, at: dateText(words, last.at) });
}

export const doubtNotice = ({ t, texts }: Words, { provenance }: Subject): Block[] =>
  provenance?.doubt
    ? [
        {
          type: 'notice',
          tone: 'fail',
          title: t('note.notice.doubt.title'),
          text: t('note.notice.doubt.text', { cause: texts.message(provenance.doubt) }),
        },
      ]
    : [];

export function titleFacts(words: Words, subject: Subject): Rows {
  const { t, texts, numbers } = words;
  const { result, provenance, solvedAt } = subject;
  const status = t(`status.${result.status}`);
  return [
    [fact(words, 'project'), provenance?.project],
    [fact(words, 'model'), result.name],
    [
      fact(words, 'revision'),
      provenance &&
        t(provenance.outdated ? 'note.facts.outdated' : 'note.facts.current', { revision: provenance.revision }),
    ],
    [fact(words, 'kind'), texts.kind(result.kind)],
    [fact(words, 'author'), provenance?.author],
    [fact(words, 'units'), numbers.system === 'si' ? null : t(`note.units.${numbers.system}`)],
    [fact(words, 'solvedAt'), dateText(words, solvedAt)],
    [fact(words, 'solver'), t('note.facts.solverVersion', { version: result.solverVersion })],
    [
      fact(words, 'codes'),
      [...new Set(result.checks.flatMap(({ edition }) => edition ?? []))].map(texts.edition).join(', '),
    ],
    [fact(words, 'status'), result.status === 'completed' ? status : { text: status, tone: 'caution', strong: true }],
    [
      fact(words, 'verdict'),
      provenance?.doubt ? { text: t('note.inDoubt'), tone: 'fail', strong: true } : runVerdict(words, result),
    ],
    [fact(words, 'approval'), standing(words, subject)],
  ];
}

export function identityFacts(words: Words, { provenance, modelHash }: Subject): Rows {
  const code = (text: string | null | undefined) => text && { text, code: true };
  return [
    [fact(words, 'runId'), code(provenance?.runId)],
    [fact(words, 'reusedFrom'), code(provenance?.reusedFrom)],
    [fact(words, 'modelHash'), code(modelHash)],
    [fact(words, 'resultHash'), code(provenance?.record?.resultHash)],
    [fact(words, 'record'), provenance && (provenance.record?.number.toString() ?? fact(words, 'unrecorded'))],
    [fact(words, 'recordHash'), code(provenance?.record?.hash)],
    [fact(words, 'key'), code(provenance?.record?.fingerprint)],
  ];
}

function reviewTable(words: Words, { reviews, approved }: Provenance): Block {
  const { t } = words;
  const ended = reviews.findLastIndex(({ action }) => action === 'superseded');
  return {
    type: 'table',
    columns: ['step', 'by', 'at', 'reason', 'record'].map((key) => ({ heading: t(`note.approval.${key}`) })),
    rows: reviews.map((review, i) => {
      const { action, at, number, hash } = review;
      const text = t(`note.approval.actions.${action}`);
      const plain = action === 'submitted' || (action === 'approved' && !approved);
      return [
        action === 'approved' && i < ended
          ? { text: t('note.approval.void', { action: text }), tone: 'muted' }
          : { text, tone: plain ? undefined : TONES[action] },
        'by' in review ? review.by : DASH,
        dateText(words, at),
        'by' in review ? review.reason || DASH : t('note.approval.byRevision', { revision: review.byRevision }),
        { text: `${number} · ${hash.slice(0, 12)}`, code: true },
      ];
    }),
  };
}

export function recordBlocks(words: Words, subject: Subject): Block[] {
  const { t } = words;
  const { provenance, writtenAt } = subject;
  return [
    heading(1, t('note.headings.approvals')),
    { type: 'paragraph', text: standing(words, subject) },
    ...(provenance
      ? [
          provenance.reviews.length > 0 ? reviewTable(words, provenance) : remark(t('note.approval.nobody')),
          remark(t('note.approval.asOf', { at: dateText(words, writtenAt) })),
        ]
      : [remark(t('note.approval.local'))]),
    heading(1, t('note.headings.identity')),
    facts(identityFacts(words, subject)),
  ];
}
