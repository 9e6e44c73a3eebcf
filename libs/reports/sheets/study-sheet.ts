import type { Message } from '../../model/message.ts';
import type { Words } from '../../presentation/words/words.ts';
import type { Outline } from '../../studies/outline.ts';
import { valueOf } from '../../studies/review/columns.ts';
import { isSolved, type Row } from '../../studies/rows.ts';
import type { Sheet } from './sheet.ts';

export type StudySheet = ReturnType<typeof studySheet>;

/** Scripts read these headings and words, so they are not translated. */
export function studySheet(outline: Outline, say = (cause: Message) => cause.message) {
  const { columns } = outline;
  return {
    title: 'Variants',
    headings: ['variant', ...columns.map(({ id }) => id), 'status', 'verdict', 'cause'],
    cells(index: number, row: Row): Sheet['rows'][number] {
      const { state, cause } = row;
      return [
        index,
        ...columns.map(({ labels }, column) => {
          const value = valueOf(outline, row, column);
          if (Number.isNaN(value)) return null;
          if (labels && !(value in labels)) throw new RangeError(`Variant ${index} is newer than the study's outline`);
          return labels ? labels[value] : value;
        }),
        isSolved(state) ? 'completed' : state,
        state === 'passed' || state === 'failed' ? state : null,
        cause ? (cause.field ? `${cause.field}: ${say(cause)}` : say(cause)) : null,
      ];
    },
  };
}

/** The same rows for a reader. English keeps the ids and words of the CSV file. */
export function wordedStudySheet({ locale, t, texts, numbers }: Words, outline: Outline): StudySheet {
  const isPlain = locale === 'en';
  const word = (key: string) => t(`sheets.study.${key}`);
  const sheet = studySheet(outline, (cause) =>
    isPlain && numbers.system === 'si' ? cause.message : texts.message(cause),
  );
  const columns = outline.columns.map(({ id, role, unit, labels }) => {
    // A symbol such as `x` is the author's, and not the solver's word for a place.
    const name = isPlain || role !== 'output' || id.length <= 2 || !t.has(`quantities.${id}`) ? id : texts.name(id);
    const { label, convert } = numbers.scale(unit);
    // A list is shown as its text, which stays in the default unit.
    return { heading: labels ? texts.withUnit(name, unit) : label(name), convert };
  });
  return {
    title: t('sheets.variants'),
    headings: [word('variant'), ...columns.map(({ heading }) => heading), ...['status', 'verdict', 'cause'].map(word)],
    cells(index, row) {
      const cells = sheet.cells(index, row);
      const [status, verdict, cause] = cells.slice(-3);
      const values = cells
        .slice(1, -3)
        .map((cell, i) => (typeof cell === 'number' && !outline.columns[i].labels ? columns[i].convert(cell) : cell));
      return [index, ...values, word(String(status)), verdict && word(String(verdict)), cause];
    },
  };
}
