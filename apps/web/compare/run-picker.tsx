import { Select, Text } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { IconPlus } from '@tabler/icons-react';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { useFormatter, useTranslations } from 'use-intl';
import { MOST_COMPARED } from '../../../libs/presentation/comparison-view.ts';
import type { RunPage } from '../../api/runs/runs.dto.ts';
import { requestJson } from '../api/client.ts';
import { runListKey } from '../api/runs.ts';
import { useErrorText } from '../i18n/use-error-text.ts';
import { useResultTexts } from '../i18n/use-result-texts.ts';

const OFFERED = 30;
const LONGEST_PAGE = 200;

/** Searches the runs of every project that the reader is in. */
export function RunPicker({ chosen, onAdd }: { chosen: string[]; onAdd: (id: string) => void }) {
  const t = useTranslations();
  const texts = useResultTexts();
  const format = useFormatter();
  const errorText = useErrorText();
  const [open, setOpen] = useState(false);
  const [search, setSearch] = useState('');
  const [q] = useDebouncedValue(search.trim(), 200);
  const query = new URLSearchParams({ q, limit: String(Math.min(LONGEST_PAGE, OFFERED + chosen.length)) }).toString();
  const { data, error } = useQuery({
    queryKey: [...runListKey, 'picker', query],
    queryFn: () => requestJson<RunPage>(`/runs?${query}`),
    placeholderData: keepPreviousData,
    enabled: open,
  });
  const offered = data?.items.filter(({ id }) => !chosen.includes(id)).slice(0, OFFERED) ?? [];

  return (
    <Select
      size="xs"
      w={330}
      searchable
      maxLength={200}
      aria-label={t('compare.add')}
      placeholder={t(chosen.length < MOST_COMPARED ? 'compare.add' : 'compare.full')}
      disabled={chosen.length >= MOST_COMPARED}
      leftSection={<IconPlus size={15} />}
      value={null}
      data={offered.map(({ id }) => ({ value: id, label: '' }))}
      filter={({ options }) => options}
      searchValue={search}
      onSearchChange={setSearch}
      onDropdownOpen={() => setOpen(true)}
      onDropdownClose={() => setOpen(false)}
      onChange={(id) => id && onAdd(id)}
      nothingFoundMessage={error ? errorText(error) : t(data ? 'compare.noneFound' : 'shell.loading')}
      renderOption={({ option }) =>
        offered
          .filter(({ id }) => id === option.value)
          .map(({ id, name, kind, revision, status, createdAt }) => (
            <div key={id} style={{ minWidth: 0 }}>
              <Text truncate>{name}</Text>
              <Text c="dimmed" fz={11}>
                {[
                  texts.kind(kind),
                  t('compare.revision', { revision }),
                  t(`status.${status}`),
                  format.dateTime(new Date(createdAt), 'minute'),
                ].join(' · ')}
              </Text>
            </div>
          ))
      }
    />
  );
}
