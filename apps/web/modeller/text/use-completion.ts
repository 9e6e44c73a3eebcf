import {
  autocompletion,
  type Completion,
  type CompletionContext,
  pickedCompletion,
  startCompletion,
} from '@codemirror/autocomplete';
import type { Extension } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { useQueryClient } from '@tanstack/react-query';
import { useMemo } from 'react';
import { useTranslations } from 'use-intl';
import { DIMENSIONS } from '../../../../libs/model/units.ts';
import { useResultTexts } from '../../i18n/use-result-texts.ts';
import { useFieldWords } from '../form/use-field-words.ts';
import { fieldsQuery } from '../solver/queries.ts';
import { type Suggestion, suggestionsAt } from './suggestions.ts';

const WORD = /(?:-(?=\p{L}))?[\p{L}\p{N}][\p{L}\p{N}_./-]*/u;

/** After a key, its values are offered at once. */
const valuesNext = EditorView.updateListener.of(({ transactions, view }) => {
  if (transactions.some((one) => one.annotation(pickedCompletion)?.type === 'property'))
    setTimeout(() => startCompletion(view));
});

/** Completion of keys and values for the text editor, from the same fields and words as the form. */
export function useCompletion(): Extension {
  const client = useQueryClient();
  const t = useTranslations('modeller.text');
  const words = useFieldWords();
  const texts = useResultTexts();

  return useMemo(() => {
    function completionOf({ text, isKey, place, option }: Suggestion, i: number, hasColon: boolean): Completion {
      const boost = Math.max(-i, -90) + (isKey && place?.required ? 50 : 0);
      if (!isKey)
        return { label: text, boost, detail: place && option !== undefined ? words.option(place, option) : undefined };
      const { dimension } = place?.field.type === 'scalar' ? place.field : {};
      // In the text a bare number is in the default unit, whatever the reader's system.
      const unit = dimension && texts.unit(DIMENSIONS[dimension].unit);
      return {
        label: text,
        type: 'property',
        boost,
        apply: hasColon ? text : `${text}: `,
        detail: place && words.label(place),
        info: place && [words.help(place).replaceAll('`', ''), unit && t('unit', { unit })].filter(Boolean).join(' '),
      };
    }

    function source(context: CompletionContext) {
      // Read here, since a new extension would make the editor anew and move its cursor when the fields arrive.
      const kinds = client.getQueryData(fieldsQuery.queryKey);
      const word = context.matchBefore(WORD);
      if (!kinds || (!word && !context.explicit)) return null;
      const text = context.state.doc.toString();
      const from = word?.from ?? context.pos;
      const suggestions = suggestionsAt(kinds, text, from, context.pos);
      // A word that is complete needs no list, which would take the Enter that ends its line.
      if (!context.explicit && suggestions.some((one) => !one.isKey && one.text === word?.text)) return null;
      return { from, options: suggestions.map((one, i) => completionOf(one, i, text[context.pos] === ':')) };
    }
    return [autocompletion({ override: [source], icons: false }), valuesNext];
  }, [client, t, texts, words]);
}
