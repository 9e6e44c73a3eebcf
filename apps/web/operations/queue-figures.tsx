import { Box, Paper } from '@mantine/core';
import { useFormatter, useTranslations } from 'use-intl';
import type { Operations } from '../api/operations.ts';
import classes from '../result/summary.module.css';
import { useSpan } from './use-span.ts';

const sum = (values: number[]) => values.reduce((all, value) => all + value, 0);

export function QueueFigures({ operations: { queue, workers, lastHour } }: { operations: Operations }) {
  const t = useTranslations('operations.figures');
  const format = useFormatter();
  const span = useSpan();
  const threads = sum(workers.map((worker) => (worker.state === 'ready' ? worker.threads : 0)));
  const onStudies = sum(workers.map(({ studyThreads }) => studyThreads));
  const figures = [
    ['queued', format.number(queue.queued)],
    ['oldest', queue.oldestSeconds === null ? '–' : span(queue.oldestSeconds)],
    ['running', format.number(queue.running + onStudies), t('threads', { count: threads })],
    ['solved', format.number(sum(lastHour.map(({ solved }) => solved)))],
    ['failed', format.number(sum(lastHour.map(({ failed }) => failed)))],
  ] as const;
  return (
    <Paper component="section" aria-label={t('title')} withBorder style={{ overflow: 'clip' }}>
      <Box component="dl" className={classes.summary} style={{ '--columns': figures.length }}>
        {figures.map(([name, value, note]) => (
          <div key={name} data-figure={name}>
            <dt>{t(name)}</dt>
            <dd>
              {value} {note && <small>{note}</small>}
            </dd>
          </div>
        ))}
      </Box>
    </Paper>
  );
}
