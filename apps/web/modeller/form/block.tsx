import { type ReactNode, useId } from 'react';
import { useTranslations } from 'use-intl';
import { sharingAt } from '../document/source.ts';
import { adviceFor } from '../schema/advice.ts';
import { idOf, type Place } from '../schema/place.ts';
import { FieldIssues } from './field-issues.tsx';
import { useForm } from './form-context.ts';
import classes from './form.module.css';
import { issuesAt } from './issues.ts';
import { useFieldWords } from './use-field-words.ts';

interface Props {
  place: Place;
  /** In place of the field's label and help. */
  title?: string;
  actions?: ReactNode;
  /** The items show the faults of this path. */
  quiet?: boolean;
  children: ReactNode;
}

/** A field that holds others, under its heading. */
export function Block({ place, title, actions, quiet, children }: Props) {
  const t = useTranslations('modeller.form');
  const { source, issues } = useForm();
  const words = useFieldWords();
  const id = useId();
  const sharing = sharingAt(source, place.path);
  const isTop = place.path.length === 1 && !title;
  return (
    <div
      role="group"
      aria-labelledby={id}
      className={classes.block}
      data-field={idOf(place)}
      data-level={isTop ? 'top' : title ? 'item' : 'inner'}
      data-narrow={adviceFor(place.names).narrow}
    >
      <div className={classes.heading}>
        <span id={id} className={classes.title} title={words.help(place)}>
          {title ?? words.label(place)}
        </span>
        {sharing && <span className={classes.note}>{t(sharing.role, { name: sharing.name })}</span>}
        <span className={classes.actions}>{actions}</span>
        {isTop && <span className={classes.lead}>{words.help(place)}</span>}
      </div>
      {children}
      {!quiet && <FieldIssues issues={issuesAt(issues, place)} />}
    </div>
  );
}
