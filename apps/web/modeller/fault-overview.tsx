import { UnstyledButton } from '@mantine/core';
import { useTranslations } from 'use-intl';
import type { InputIssue } from '../../../libs/model/input-error.ts';
import classes from '../editor/new-run.module.css';
import { MessageText } from '../i18n/message-text.tsx';
import { isMissing } from './form/issues.ts';
import { useFieldWords } from './form/use-field-words.ts';
import { ITEM } from './schema/look-up.ts';
import { nameOf, type Place, placeAt } from './schema/place.ts';
import own from './modeller.module.css';

interface Props {
  root: Place;
  issues: InputIssue[];
  onSelect: (issue: InputIssue) => void;
}

/** The mistakes of a model under the form's own labels, and the way to what is still to be filled in. */
export function FaultOverview({ root, issues, onSelect }: Props) {
  const t = useTranslations();
  const words = useFieldWords();
  const [missing, wrong] = [issues.filter(isMissing), issues.filter((issue) => !isMissing(issue))];

  function trail({ field }: InputIssue): string {
    const path = field === '' ? [] : field.split('.');
    const places = path.map((_, i) => placeAt(root, path.slice(0, i + 1)));
    const names = places.flatMap((place, i) => {
      if (!place) return path[i];
      const next = places.at(i + 1);
      if (next && nameOf(next) === ITEM && nameOf(place) !== ITEM) return [];
      const key = place.path[i];
      return nameOf(place) === ITEM
        ? `${words.label(place)} ${typeof key === 'number' ? key + 1 : key}`
        : words.label(place);
    });
    return names.join(' › ');
  }

  return (
    <>
      {wrong.length > 0 && (
        <ul className={`${classes.issues} ${own.wrong}`} aria-label={t('editor.issues')}>
          {wrong.map((issue, i) => (
            <li key={i}>
              <UnstyledButton onClick={() => onSelect(issue)}>
                <b>{trail(issue)}</b> <MessageText message={issue} />
              </UnstyledButton>
            </li>
          ))}
        </ul>
      )}
      {missing.length > 0 && (
        <UnstyledButton className={own.missing} onClick={() => onSelect(missing[0])}>
          {t('modeller.missing', { count: missing.length })} <b>{trail(missing[0])}</b>
        </UnstyledButton>
      )}
    </>
  );
}
