import { EmptyState, Loader, Paper, Stack, Tabs } from '@mantine/core';
import { IconChartDots } from '@tabler/icons-react';
import type { ComponentType } from 'react';
import { useTranslations } from 'use-intl';
import type { Message } from '../../../libs/model/message.ts';
import type { ReviewRequest } from '../../../libs/studies/review/views.ts';
import { LoadError } from '../shell/load-error.tsx';
import { Panel } from '../shell/panel.tsx';
import { Causes } from './causes.tsx';
import { isNumeric } from './column-select.tsx';
import { filterText } from './filter.ts';
import { Notes } from './notes.tsx';
import { SelectionBar } from './selection-bar.tsx';
import { totalOf } from './states.tsx';
import classes from './study.module.css';
import { Distributions } from './tabs/distributions.tsx';
import { Explore } from './tabs/explore.tsx';
import { Pareto } from './tabs/pareto.tsx';
import { Region } from './tabs/region.tsx';
import { Reliability } from './tabs/reliability.tsx';
import { Sensitivity } from './tabs/sensitivity.tsx';
import { useColumnWords } from './use-column-words.ts';
import { type Answer, useReview } from './use-review.ts';
import { useStudy } from './use-study.ts';
import { VariantTable } from './variant-table.tsx';
import { type Tab, tabsOf, type View } from './view.ts';

/** These go over the plots. Notes that come and go with a brush go under them, so that the plots keep their place. */
const isStanding = ({ code }: Message) => /^review\.(incomplete|chosen-by)/.test(code);

const pair = ([x, y]: string[]) => ({ x, y });

/** Each tab asks only for what it draws. A heat map of shares still has to name a column of numbers. */
const TABS: Record<
  Tab,
  { Body: ComponentType<{ answer?: Answer }>; asks: (view: View, anyNumber: string) => ReviewRequest }
> = {
  explore: {
    Body: Explore,
    asks: ({ scatter, map, colour, lines }, anyNumber) => ({
      scatter: pair(scatter),
      heatMap: { ...pair(map), value: colour ?? anyNumber },
      parallel: { columns: lines },
    }),
  },
  distributions: { Body: Distributions, asks: () => ({ histograms: {} }) },
  region: {
    Body: Region,
    asks: ({ map }, anyNumber) => ({ heatMap: { ...pair(map), value: anyNumber }, histograms: {} }),
  },
  pareto: {
    Body: Pareto,
    asks: ({ objectives, passingOnly }) => ({
      pareto: { objectives, passingOnly },
      scatter: pair(objectives.map(({ column }) => column)),
    }),
  },
  sensitivity: { Body: Sensitivity, asks: ({ output }) => ({ sensitivity: { output } }) },
  reliability: { Body: Reliability, asks: ({ event }) => ({ reliability: { event } }) },
};

export function StudyReview() {
  const t = useTranslations('study');
  const results = useTranslations('result');
  const words = useColumnWords();
  const { study, view, change } = useStudy();
  const { Body, asks } = TABS[view.tab];
  const {
    data: answer,
    error,
    refetch,
    isPlaceholderData,
    isPending,
  } = useReview({ filter: view.filter, ...asks(view, study.outline.columns.find(isNumeric)?.id ?? '') });
  const review = answer?.review;
  const busy = isPending || isPlaceholderData;
  const notes = (review?.notes ?? []).map((note) => {
    const column = study.outline.columns.find(({ id }) => id === note.params.column);
    return column ? { ...note, params: { ...note.params, column: words.name(column) } } : note;
  });
  const running = study.status === 'running';

  return (
    <Stack
      gap="sm"
      data-testid="study-review"
      data-selected={review && totalOf(review.selected)}
      data-filter={answer && filterText(answer.request.filter)}
      aria-busy={busy}
    >
      <SelectionBar review={review} busy={busy} />
      <Tabs value={view.tab} onChange={(tab) => change({ tab: tab as Tab })} mt={-4}>
        <Tabs.List>
          {tabsOf(study.outline).map((tab) => (
            <Tabs.Tab key={tab} value={tab}>
              {t(`tabs.${tab}`)}
            </Tabs.Tab>
          ))}
        </Tabs.List>
        <Tabs.Panel value={view.tab} pt="sm">
          <Stack gap="sm">
            {error && (
              <Paper withBorder>
                <LoadError error={error} onRetry={() => void refetch()} />
              </Paper>
            )}
            {study.done > 0 && <Notes notes={notes.filter(isStanding)} px={4} py={0} />}
            {study.done > 0 ? (
              <Body answer={answer} />
            ) : (
              <Paper withBorder py={96}>
                <EmptyState
                  icon={running ? <Loader size="sm" /> : <IconChartDots />}
                  title={t('empty.title')}
                  description={t(running ? 'empty.running' : 'empty.stopped')}
                />
              </Paper>
            )}
            <Notes notes={notes.filter((note) => !isStanding(note))} px={4} py={0} />
          </Stack>
        </Tabs.Panel>
      </Tabs>
      {study.done > 0 && <VariantTable />}
      <div className={classes.pair}>
        {review && <Causes causes={review.causes} />}
        {study.warnings.length > 0 && (
          <Panel title={results('warnings')}>
            <Notes notes={study.warnings} pt={0} />
          </Panel>
        )}
      </div>
    </Stack>
  );
}
