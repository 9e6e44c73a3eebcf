import { Button, Group, Popover, Text } from '@mantine/core';
import { IconFilterPlus, IconX } from '@tabler/icons-react';
import { type ReactNode, useState } from 'react';
import { useTranslations } from 'use-intl';
import { ConditionForm } from './condition-form.tsx';
import { conditionsOf, filterText, without } from './filter.ts';
import { useColumnWords } from './use-column-words.ts';
import { useStudy } from './use-study.ts';

const SMALL = { size: 'compact-sm', fz: 'xs' };

export function FilterChips() {
  const t = useTranslations('study.filter');
  const words = useColumnWords();
  const { view, change, columnOf } = useStudy();
  const { filter } = view;

  return (
    <Group gap={6}>
      <Editable icon={<IconFilterPlus size={14} />}>{t('add')}</Editable>
      {conditionsOf(filter).map((condition) => (
        <Button.Group key={condition.column} maw="100%" data-testid="filter-chip">
          <Editable column={condition.column}>{words.condition(columnOf(condition.column), condition)}</Editable>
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
