import { type Ref, useState } from 'react';
import { useTranslations } from 'use-intl';
import type { Place } from '../schema/place.ts';
import { FieldIssues } from './field-issues.tsx';
import { Fields } from './field-view.tsx';
import { FormContext, type FormState } from './form-context.ts';
import classes from './form.module.css';
import { issuesAt } from './issues.ts';
import { useFieldWords } from './use-field-words.ts';

interface Props extends Omit<FormState, 'attend'> {
  root: Place;
  ref: Ref<HTMLDivElement>;
}

/** The form of a model, over a line of help on the field that has the focus. */
export function ModelForm({ root, ref, ...state }: Props) {
  const t = useTranslations('modeller.form');
  const words = useFieldWords();
  const [attended, attend] = useState<Place>();
  return (
    <FormContext value={{ ...state, attend }}>
      <div ref={ref} className={classes.form}>
        <FieldIssues issues={issuesAt(state.issues, root)} />
        <Fields place={root} />
      </div>
      <div className={classes.help} data-testid="help">
        {attended ? (
          <>
            <b>{words.label(attended)}.</b> {words.help(attended).replaceAll('`', '')}
          </>
        ) : (
          t('hint')
        )}
      </div>
    </FormContext>
  );
}
