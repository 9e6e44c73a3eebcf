import { Button, Group, Loader, Paper, Text, Tooltip } from '@mantine/core';
import { IconCheck } from '@tabler/icons-react';
import { useTranslations } from 'use-intl';
import type { Review } from '../../../libs/studies/review/views.ts';
import { type State, STATES } from '../../../libs/studies/rows.ts';
import { FilterChips } from './filter-chips.tsx';
import { conditionsOf, filterOf, filterText } from './filter.ts';
import { StateLabel, totalOf } from './states.tsx';
import classes from './study.module.css';
import { useStudy } from './use-study.ts';

/** Stays in view, so that no figure is read without the counts of what it leaves out. */
export function SelectionBar({ review, busy }: { review?: Review; busy: boolean }) {
  const t = useTranslations('study');
  const { study, view, change } = useStudy();
  const { filter } = view;
  const chosen = filter.states ?? [];
  const counts = review?.counts ?? study.counts;
  const filtered = filterText(filter) !== '';
  const toggle = (state: State) =>
    change(({ filter: now }) => ({
      filter: filterOf(
        STATES.filter((other) => Boolean(now.states?.includes(other)) !== (other === state)),
        conditionsOf(now),
      ),
    }));

  return (
    <Paper component="section" aria-label={t('filter.title')} withBorder className={classes.selection}>
      <Group gap={6}>
        {STATES.filter((state) => counts[state] > 0 || chosen.includes(state)).map((state) => (
          <Tooltip key={state} label={t(`stateHints.${state}`)}>
            <Button
              size="compact-sm"
              fz="xs"
              fw={400}
              variant="default"
              bd={chosen.includes(state) ? '1px solid var(--accent)' : undefined}
              aria-pressed={chosen.includes(state)}
              data-state={state}
              rightSection={chosen.includes(state) && <IconCheck size={14} color="var(--accent)" />}
              onClick={() => toggle(state)}
            >
              <StateLabel state={state} count={filtered && review ? review.selected[state] : counts[state]} />
              {filtered && review && (
                <Text span inherit c="dimmed" ml={4}>
                  {t('filter.outOf', { count: counts[state] })}
                </Text>
              )}
            </Button>
          </Tooltip>
        ))}
        <Group gap={8} ml="auto">
          {busy && <Loader size={12} color="gray" />}
          <Text role="status" fw={500} style={{ fontVariantNumeric: 'tabular-nums' }}>
            {filtered && review
              ? t('filter.selected', { selected: totalOf(review.selected), count: totalOf(counts) })
              : t('progress.all', { count: totalOf(counts) })}
          </Text>
        </Group>
      </Group>
      <FilterChips />
    </Paper>
  );
}
