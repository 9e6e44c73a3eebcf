import { Alert, Button, Checkbox, Group, NativeSelect, Radio, Text, TextInput } from '@mantine/core';
import { keepPreviousData, useMutation, useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { useTranslations } from 'use-intl';
import type { StoredMapping } from '../../../api/imports/mappings.dto.ts';
import type { ColumnRule, Mapping } from '../../../../libs/importing/tables/mapping.ts';
import { foldName } from '../../../../libs/model/tables/fold-name.ts';
import { MessageText } from '../../i18n/message-text.tsx';
import { useErrorText } from '../../i18n/use-error-text.ts';
import { useProject } from '../../projects/use-project.ts';
import { commentAbove, inTurn } from '../document/edits.ts';
import { isList, isSame } from '../document/values.ts';
import { firstCells } from '../form/columns.ts';
import { useFieldWords, useReader } from '../form/use-field-words.ts';
import { addItems, freshValue } from '../schema/changes.ts';
import type { List, Named } from '../schema/field.ts';
import { ITEM } from '../schema/look-up.ts';
import { itemAt, itemsOf, nameOf, type Place } from '../schema/place.ts';
import { ask } from '../solver/ask.ts';
import type { openTable } from '../solver/imports.ts';
import { LOCAL } from '../solver/queries.ts';
import { rulesByPosition, withShownUnit } from './first-mapping.ts';
import type { Destination } from './destination.ts';
import { IssueLines } from './issue-lines.tsx';
import { isOfCell, MappingGrid } from './mapping-grid.tsx';
import { rememberMapping } from './mappings.ts';

export type OpenedTable = NonNullable<ReturnType<typeof openTable>['value']>;

interface Props extends Destination<List | Named>, OpenedTable {
  file: string;
  /** Tells this table from any other. Undefined while a newer one is being read. */
  reading: string | undefined;
  remembered: StoredMapping | undefined;
}

/** The keys of the form's columns for a list, in their order. */
function columnKeys(place: Place<List | Named>, width: number): string[] {
  const names = place.field.type === 'named' ? ['name'] : [];
  const item = itemAt(place, 0);
  const value =
    item.field.type === 'tuple' ? Array<null>(Math.max(width - names.length, 0)).fill(null) : freshValue(item);
  return [...names, ...firstCells({ ...item, value }).map((cell) => (nameOf(cell) === ITEM ? 'value' : nameOf(cell)))];
}

/** Says which field each column of a table fills, and brings its rows in. */
export function TableMapping({ projectId, place, source, change, onClose, file, remembered, ...opened }: Props) {
  const { table, reading, fields, guess, pattern, signature } = opened;
  const t = useTranslations('modeller.import');
  const words = useFieldWords();
  const errorText = useErrorText();
  const { system } = useReader();
  const { can } = useProject(projectId);

  const item = itemAt(place, 0);
  const existing = itemsOf(place);
  const keys = columnKeys(place, table.columns.length);
  const hasHeader = table.headerLine > 0;
  const shownUnit = (rule: ColumnRule) => withShownUnit(rule, table, fields, system);

  const [rules, setRules] = useState(() => {
    const first =
      remembered?.mapping.columns ??
      (hasHeader ? guess.mapping.columns : rulesByPosition(table, fields, keys)).map(shownUnit);
    return table.columns.map(({ name }) => first.find(({ column }) => foldName(column) === foldName(name)));
  });
  const [constants, setConstants] = useState(remembered?.mapping.constants ?? {});
  const [replace, setReplace] = useState(existing.every(({ value }) => isSame(value, freshValue(item))));
  const [confirmed, setConfirmed] = useState(false);
  const isGuessed = !remembered && (!hasHeader || guess.needsConfirming);

  const unmapped = fields.filter(({ key }) => !rules.some((rule) => rule?.field === key));
  const shared = unmapped.filter(
    ({ key, path, required, options, dimensions }) =>
      key in constants ||
      (path?.length === 1 && dimensions.length === 0 && (required || (options.length > 0 && keys.includes(key)))),
  );
  const mapping: Mapping = {
    columns: rules.flatMap((rule) => rule ?? []),
    constants: Object.fromEntries(
      shared.flatMap(({ key }) => ((constants[key] ?? '') === '' ? [] : [[key, constants[key]]])),
    ),
  };
  const target = { text: source.text, path: place.path };
  const mapped = useQuery({
    ...LOCAL,
    queryKey: ['solver', 'mapping', reading, mapping, replace],
    enabled: reading !== undefined,
    queryFn: () =>
      ask('mapTable', [target, file, table, mapping, replace || place.field.type === 'list' ? undefined : place.value]),
    placeholderData: keepPreviousData,
  });
  const ready = mapped.isPlaceholderData ? undefined : mapped.data?.value;
  const issues = mapped.data?.issues ?? [];
  const notes = [...(hasHeader && !remembered ? guess.notes : []), ...(mapped.data?.notes ?? [])];

  const remember = useMutation({ mutationFn: () => rememberMapping(projectId, { pattern, signature, mapping }) });
  function bringIn({ items, comment }: NonNullable<typeof ready>) {
    const first = isList(items) ? (replace ? 0 : existing.length) : Object.keys(items)[0];
    change(
      inTurn(addItems(place, source.data, items, replace), commentAbove([...place.path, first], file ? comment : '')),
    );
    // Without headings, nothing tells one table from another of the same width.
    if (hasHeader && can('model.write') && !isSame(mapping, remembered?.mapping)) remember.mutate();
    onClose();
  }

  function labelOf(key: string): string {
    const { path } = fields.find((field) => field.key === key) ?? {};
    if (path === null) return t('name');
    if (key === 'bars') return t('notation');
    const parts = path?.length === 0 ? [] : key.split('.');
    const labels = parts.map((_, i) => words.label({ names: [...item.names, ...parts.slice(0, i + 1)] }));
    return labels.join(' · ') || words.label(item);
  }
  const setConstant = (key: string, value: string) => setConstants({ ...constants, [key]: value });

  return (
    <>
      <MappingGrid
        {...{ table, fields, labelOf, rules, issues }}
        onRule={(i, rule) => setRules(rules.with(i, rule.field === rules[i]?.field ? rule : shownUnit(rule)))}
      />
      {shared.length > 0 && (
        <Group gap="xs" align="flex-end">
          {shared.map(({ key, options }) => {
            const props = {
              size: 'xs',
              label: t('constant', { name: labelOf(key) }),
              value: String(constants[key] ?? ''),
            };
            const named = { ...item, names: [...item.names, key] };
            const data = ['', ...options.map((value) => ({ value, label: words.option(named, value) ?? value }))];
            return options.length > 0 ? (
              <NativeSelect
                key={key}
                {...props}
                data={data}
                onChange={({ target }) => setConstant(key, target.value)}
              />
            ) : (
              <TextInput key={key} {...props} onChange={({ target }) => setConstant(key, target.value)} />
            );
          })}
        </Group>
      )}
      <IssueLines issues={issues.filter((issue) => !isOfCell(table, issue))} />
      {mapped.error && <Alert color="red">{errorText(mapped.error)}</Alert>}
      <Text component="div" c="dimmed" size="xs">
        {remembered && <div>{t('remembered', { author: remembered.author.name })}</div>}
        {notes.map((note, i) => (
          <div key={i}>
            <MessageText message={note} />
          </div>
        ))}
      </Text>
      {existing.length > 0 && (
        <Radio.Group
          value={String(replace)}
          onChange={(value) => setReplace(value === 'true')}
          aria-label={t('existing')}
        >
          <Group>
            <Radio size="xs" value="false" label={t('append')} />
            <Radio size="xs" value="true" label={t('replace', { count: existing.length })} />
          </Group>
        </Radio.Group>
      )}
      <Group justify="flex-end" gap="xs">
        {isGuessed && (
          <Checkbox
            mr="auto"
            label={t('confirm')}
            checked={confirmed}
            onChange={({ target }) => setConfirmed(target.checked)}
          />
        )}
        <Button variant="default" onClick={onClose}>
          {t('cancel')}
        </Button>
        <Button disabled={!ready || (isGuessed && !confirmed)} onClick={() => ready && bringIn(ready)}>
          {t('rows', { count: table.rows.length })}
        </Button>
      </Group>
    </>
  );
}
