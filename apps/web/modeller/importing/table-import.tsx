import { Alert, Checkbox, Group, NativeSelect, Skeleton, TextInput } from '@mantine/core';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { useId, useState } from 'react';
import { useTranslations } from 'use-intl';
import type { TableOptions } from '../../../../libs/model/tables/table.ts';
import { useErrorText } from '../../i18n/use-error-text.ts';
import type { List, Named } from '../schema/field.ts';
import { ask } from '../solver/ask.ts';
import { LOCAL } from '../solver/queries.ts';
import type { Destination, Given } from './destination.ts';
import { IssueLines } from './issue-lines.tsx';
import { mappingsQuery } from './mappings.ts';
import { TableMapping } from './table-mapping.tsx';

/** Reads a table, and asks only what the reader could not tell by itself. */
export function TableImport({
  given,
  ...destination
}: Destination<List | Named> & { given: Given<Uint8Array | string> }) {
  const { projectId, source, place } = destination;
  const t = useTranslations('modeller.import');
  const errorText = useErrorText();
  const id = useId();
  const [options, setOptions] = useState<TableOptions>({});
  const reading = JSON.stringify([id, given.id, options]);
  const { data, error, isPlaceholderData } = useQuery({
    ...LOCAL,
    queryKey: ['solver', 'table', reading],
    // So a cell can be corrected without losing the mapping.
    placeholderData: keepPreviousData,
    queryFn: () => ask('openTable', [{ text: source.text, path: place.path }, given.content, options]),
  });
  const opened = data?.value;
  const mappings = useQuery({ ...mappingsQuery(projectId, opened?.pattern ?? ''), enabled: opened !== undefined });
  const hasIssue = (...codes: string[]) => data?.issues?.some(({ code }) => codes.includes(code));
  const decimals = [
    { value: '', label: '' },
    { value: '.', label: '1.25' },
    { value: ',', label: '1,25' },
  ];

  return (
    <>
      <Group align="flex-end">
        <Checkbox
          size="xs"
          label={t('headings')}
          checked={opened ? opened.table.headerLine > 0 : !options.headerless}
          onChange={({ target }) => setOptions({ ...options, headerless: !target.checked })}
        />
        {(options.sheet !== undefined || hasIssue('table.several-sheets')) && (
          <TextInput
            size="xs"
            label={t('sheet')}
            value={options.sheet ?? ''}
            onChange={({ target }) => setOptions({ ...options, sheet: target.value })}
          />
        )}
        {(options.decimal !== undefined || hasIssue('table.ambiguous-number')) && (
          <NativeSelect
            size="xs"
            label={t('decimal')}
            data={decimals}
            value={options.decimal ?? ''}
            onChange={({ target: { value } }) =>
              setOptions({ ...options, decimal: value === '.' || value === ',' ? value : undefined })
            }
          />
        )}
      </Group>
      <IssueLines issues={data?.issues} />
      {error && <Alert color="red">{errorText(error)}</Alert>}
      {!error && (!data || (opened && mappings.isPending)) && <Skeleton h={200} />}
      {opened && !mappings.isPending && (
        <TableMapping
          key={JSON.stringify([opened.table.columns, opened.table.headerLine > 0])}
          reading={isPlaceholderData ? undefined : reading}
          {...destination}
          {...opened}
          file={given.name}
          remembered={
            opened.table.headerLine > 0
              ? mappings.data?.find(({ signature }) => signature === opened.signature)
              : undefined
          }
        />
      )}
    </>
  );
}
