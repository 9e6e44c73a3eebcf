import { Autocomplete, ComboboxChevron, NativeSelect, TagsInput, TextInput } from '@mantine/core';
import { useState } from 'react';
import { useTranslations } from 'use-intl';
import { useResultTexts } from '../../i18n/use-result-texts.ts';
import { type Edit, inTurn } from '../document/edits.ts';
import { isBlank, isSame } from '../document/values.ts';
import { inline } from '../document/writing.ts';
import { adviceFor } from '../schema/advice.ts';
import { write } from '../schema/changes.ts';
import { isBare, shownText, typedUnit, typedValue } from '../schema/entry.ts';
import type { List, Option, Scalar } from '../schema/field.ts';
import { matching, type Place } from '../schema/place.ts';
import { useForm } from './form-context.ts';
import classes from './form.module.css';
import { isMissing, issuesWithin } from './issues.ts';
import { useFieldWords, useReader } from './use-field-words.ts';

export interface InputProps<Type extends Scalar | List = Scalar> {
  place: Place<Type>;
  /** Of the input. Its messages have this id with `-issues`. */
  id: string;
  /** Where no label is tied to it. */
  name?: string;
  /** In place of writing the choice. */
  choose?: (option: Option) => Edit;
}

/** What every input has: its names, its state, and the help that follows the focus. */
function useControl({ place, id, name }: InputProps<Scalar | List>) {
  const { issues, attend } = useForm();
  const words = useFieldWords();
  const own = issuesWithin(issues, place);
  const wrong = own.some((issue) => !isMissing(issue));
  return {
    id,
    size: 'xs',
    error: wrong,
    'aria-label': name,
    'aria-required': place.required || undefined,
    'aria-description': words.help(place) || undefined,
    attributes: { input: { 'aria-describedby': wrong ? `${id}-issues` : undefined } },
    'data-missing': (isBlank(place.value) && own.length > 0 && !wrong) || undefined,
    classNames: { input: classes.input },
    onFocus: () => attend(place),
  } as const;
}

function useOptions(place: Place<Scalar>) {
  const t = useTranslations('modeller.form');
  const words = useFieldWords();
  const advice = adviceFor(place.names);
  return {
    options: [...new Set([...place.field.options, ...(advice.options ?? [])])],
    fallback: place.field.fallback ?? advice.fallback,
    labelOf: (option: Option) =>
      words.option(place, option) ?? (typeof option === 'boolean' ? t(option ? 'yes' : 'no') : String(option)),
  };
}

function Choice(props: InputProps) {
  const { place, choose } = props;
  const t = useTranslations('modeller.form');
  const { change } = useForm();
  const { options, fallback, labelOf } = useOptions(place);
  const chosen = matching(options, place.value);
  const usual = matching(options, fallback);
  const isForeign = chosen === undefined && !isBlank(place.value);
  const nothing =
    usual === undefined ? t(place.required ? 'choose' : 'notGiven') : t('usual', { value: labelOf(usual) });
  // A cell has no room to say that its value is the default; it is grey, and stands for that option.
  const isBrief = props.name !== undefined && usual !== undefined && isBlank(place.value);
  const data = [
    ...(place.required && !isBlank(place.value) ? [] : [{ value: '', label: isBrief ? labelOf(usual) : nothing }]),
    ...options
      .filter((option) => !isBrief || option !== usual)
      .map((option) => ({ value: inline(option), label: labelOf(option) })),
    ...(isForeign ? [inline(place.value)] : []),
  ];
  return (
    <NativeSelect
      {...useControl(props)}
      data={data}
      value={isBlank(place.value) ? '' : inline(chosen ?? place.value)}
      data-unset={isBlank(place.value) || undefined}
      onChange={({ target }) => {
        const option = options.find((one) => inline(one) === target.value);
        change(choose && option !== undefined ? choose(option) : write(place, option));
      }}
    />
  );
}

/** From the first key pressed in an input until it is left. */
interface Typing {
  /** As it was before. Each keystroke edits the text of that moment, so emptying a field on the way loses nothing. */
  start: { place: Place; text: string };
  text: string;
  value: unknown;
}

function Typed(props: InputProps) {
  const { place } = props;
  const { field } = place;
  const t = useTranslations('modeller.form');
  const { source, change } = useForm();
  const texts = useResultTexts();
  const reader = useReader();
  const control = useControl(props);
  const { options, fallback, labelOf } = useOptions(place);
  const [last, setTyping] = useState<Typing>();
  // An undo changes the value under the reader's hands.
  const typing = last && isSame(last.value ?? null, place.value ?? null) ? last : undefined;
  const show = (value: unknown) => {
    const option = matching(options, value);
    return option === undefined ? shownText(field, value, reader) : labelOf(option);
  };
  const text = typing?.text ?? show(place.value);

  function type(typed: string) {
    const start = typing?.start ?? { place, text };
    const untouched = typed === start.text;
    const option = options.find((one) => labelOf(one) === typed);
    const value = untouched ? start.place.value : (option ?? typedValue(field, typed, reader));
    setTyping({ start, text: typed, value });
    change(untouched ? inTurn() : write(start.place, value), start);
  }

  const placeholder = show(fallback);
  const unit = text === '' || isBare(text) ? texts.unit(typedUnit(field, reader)) : '';
  const offers = [
    ...field.suggestions,
    ...options.map(labelOf),
    ...(adviceFor(place.names).names?.(source.data) ?? []),
  ];
  const shared = {
    ...control,
    value: text,
    placeholder,
    autoComplete: 'off',
    spellCheck: false,
    title:
      field.dimension && reader.system !== 'si' && !isBlank(place.value)
        ? t('written', { value: inline(place.value) })
        : undefined,
    rightSection: unit && <span className={classes.unit}>{unit}</span>,
    rightSectionWidth: unit ? 12 + 7 * unit.length : undefined,
    rightSectionPointerEvents: 'none',
    onBlur: () => setTyping(undefined),
  } as const;
  if (offers.length === 0) return <TextInput {...shared} onChange={(event) => type(event.target.value)} />;
  return (
    <Autocomplete
      {...shared}
      {...(!unit && { rightSection: <ComboboxChevron size="xs" />, rightSectionWidth: 22 })}
      data={[...new Set(offers)]}
      filter={typing ? undefined : ({ options: all }) => all.slice(0, 200)}
      limit={200}
      openOnFocus={false}
      comboboxProps={{ width: 'max-content', position: 'bottom-start', shadow: 'md', keepMounted: false }}
      onChange={type}
    />
  );
}

/** A list of names, of which a single one is written without the list. */
export function NamesInput(props: InputProps<List>) {
  const { place } = props;
  const { source, change } = useForm();
  const { 'data-missing': missing, ...control } = useControl(props);
  const given = [place.value ?? []].flat().map((name) => (typeof name === 'string' ? name : inline(name)));
  return (
    <TagsInput
      {...control}
      wrapperProps={{ 'data-missing': missing }}
      value={given}
      data={[...new Set(adviceFor(place.names).names?.(source.data))]}
      limit={200}
      splitChars={[]}
      openOnFocus={false}
      comboboxProps={{ width: 'max-content', position: 'bottom-start', shadow: 'md', keepMounted: false }}
      onChange={(names) => change(write(place, names.length > 1 ? names : names[0]))}
    />
  );
}

export function ScalarInput(props: InputProps) {
  const { field, names } = props.place;
  const isTyped = field.takesNumber || (field.takesText && !adviceFor(names).options);
  return isTyped ? <Typed {...props} /> : <Choice {...props} />;
}
