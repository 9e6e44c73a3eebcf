import { Checkbox } from '@mantine/core';
import { type ReactNode, useId } from 'react';
import { write } from '../schema/changes.ts';
import { idOf, type Place } from '../schema/place.ts';
import { FieldIssues } from './field-issues.tsx';
import { useForm } from './form-context.ts';
import classes from './form.module.css';
import { issuesWithin } from './issues.ts';
import { LineInput } from './line-input.tsx';
import { useFieldWords } from './use-field-words.ts';

const isFlag = ({ field, value }: Place) =>
  field.type === 'scalar' &&
  field.options.length === 2 &&
  !field.takesNumber &&
  typeof field.fallback === 'boolean' &&
  typeof (value ?? false) === 'boolean';

/** A label, an input and its messages. `children` stand beside the input. */
export function SingleField({ place, owner, children }: { place: Place; owner?: Place; children?: ReactNode }) {
  const { issues, change, attend } = useForm();
  const words = useFieldWords();
  const id = useId();
  const { field, value } = place;
  const isWordy =
    field.type === 'scalar' && field.options.some((option) => (words.option(place, option)?.length ?? 0) > 16);
  const isWide = isFlag(place) || isWordy || Boolean(children) || idOf(place) === 'name';
  return (
    <div className={classes.field} data-field={idOf(place)} data-wide={isWide || undefined}>
      {isFlag(place) ? (
        <Checkbox
          size="xs"
          className={classes.flag}
          label={words.label(place)}
          aria-description={words.help(place)}
          checked={(value ?? field.fallback) === true}
          onFocus={() => attend(place)}
          onChange={({ target }) => change(write(place, target.checked))}
        />
      ) : (
        <>
          <label htmlFor={id} title={words.help(place)}>
            {words.label(place)}
          </label>
          <div className={classes.line}>
            <LineInput id={id} place={place} owner={owner} />
            {children}
          </div>
        </>
      )}
      <FieldIssues id={`${id}-issues`} issues={issuesWithin(issues, place)} besideInput />
    </div>
  );
}
