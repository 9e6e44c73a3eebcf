import { Button, Group, Popover, Text } from '@mantine/core';
import { IconFilterPlus, IconX } from '@tabler/icons-react';
import { type ReactNode, useState } from 'react';
import { useFormatter, useTranslations } from 'use-intl';
import { ConditionForm } from './condition-form.tsx';
import { type Condition, conditionsOf, filterText, without } from './filter.ts';
import { useColumnWords } from './use-column-words.ts';
import { useStudy } from './use-study.ts';

const SMALL = { size: 'compact-sm', fz: 'xs' };

export function FilterChips() {
  const t = useTranslations('study.filter');
  const format = useFormatter();
  const words = useColumnWords();
  const { view, change, columnOf } = useStudy();
  const { filter } = view;

  function describe({ column: id, min, max, values }: Condition): string {
    const column = columnOf(id);
    const name = words.name(column);
    const plain = (end: number) => words.exact(column, end);
    const full = (end: number) => words.withUnit(column, plain(end));
    if (values) return t('equals', { name, value: format.list(values.map(plain), { type: 'unit' }) });
    if (min === undefined) return max === undefined ? name : t('atMost', { name, max: full(max) });
    if (max === undefined) return t('atLeast', { name, min: full(min) });
    return min === max
      ? t('equals', { name, value: full(min) })
      : t('between', { name, min: plain(min), max: full(max) });
  }

  return (
    <Group gap={6}>
      <Editable icon={<IconFilterPlus size={14} />}>{t('add')}</Editable>
      {conditionsOf(filter).map((condition) => (
        <Button.Group key={condition.column} maw="100%" data-testid="filter-chip">
          <Editable column={condition.column}>{describe(condition)}</Editable>
          <Button
            {...SMALL}
            variant="light"
            px={5}
            flex="none"
            aria-label={t('remove', { name: words.name(columnOf(condition.column)) })}
            onClick={() => change((now) => ({ filter: without(now.filter, condition.column) }))}
          >
            <IconX size={13} />
          </Button>
        </Button.Group>
      ))}
      {filterText(filter) ? (
        <Button {...SMALL} variant="subtle" color="gray" onClick={() => change({ filter: {} })}>
          {t('clear')}
        </Button>
      ) : (
        <Text c="dimmed" size="xs" ml={4}>
          {t('hint')}
        </Text>
      )}
    </Group>
  );
}

function Editable({ column, icon, children }: { column?: string; icon?: ReactNode; children: string }) {
  const [opened, setOpened] = useState(false);
  return (
    <Popover opened={opened} onChange={setOpened} position="bottom-start" shadow="md" width={320} trapFocus returnFocus>
      <Popover.Target>
        <Button {...SMALL} variant={column ? 'light' : 'default'} leftSection={icon} onClick={() => setOpened(!opened)}>
          {children}
        </Button>
      </Popover.Target>
      <Popover.Dropdown>
        <ConditionForm column={column} onDone={() => setOpened(false)} />
      </Popover.Dropdown>
    </Popover>
  );
}
