import { Code } from '@mantine/core';
import { IconTrash } from '@tabler/icons-react';
import { useTranslations } from 'use-intl';
import { removeValue } from '../document/edits.ts';
import { type Path, valueAt } from '../document/values.ts';
import { inline } from '../document/writing.ts';
import { idOf } from '../schema/place.ts';
import { IconButton } from './buttons.tsx';
import { FieldIssues } from './field-issues.tsx';
import { useForm } from './form-context.ts';
import classes from './form.module.css';
import { issuesWithin } from './issues.ts';

/** What the text holds and the form has no field for. It stays until the reader takes it out. */
export function StrayField({ path }: { path: Path }) {
  const t = useTranslations('modeller.form');
  const { source, issues, change } = useForm();
  const key = String(path.at(-1));
  const written = inline(valueAt(source.data, path));
  return (
    <div className={classes.stray} data-field={idOf({ path })}>
      <Code>{`${typeof path.at(-1) === 'string' ? `${key}: ` : ''}${written}`.slice(0, 200)}</Code>
      <IconButton
        icon={IconTrash}
        label={t('remove', { name: typeof path.at(-1) === 'string' ? key : written.slice(0, 40) })}
        onClick={() => change(removeValue(path))}
      />
      <FieldIssues issues={issuesWithin(issues, { path })} />
    </div>
  );
}
