import { Tooltip } from '@mantine/core';
import { useFormatter, useTranslations } from 'use-intl';
import type { Operations } from '../api/operations.ts';
import { ChartMenu } from '../charts/chart-menu.tsx';
import { BlockSwatch, Legend, LegendItem } from '../result/legend.tsx';
import { Panel } from '../shell/panel.tsx';
import classes from './throughput.module.css';

const SERIES = ['solved', 'failed'] as const;
const COLOURS = { solved: 'var(--accent)', failed: 'var(--fail)' };
const LABEL_EVERY = 10;

export function Throughput({ minutes }: { minutes: Operations['lastHour'] }) {
  const t = useTranslations('operations.throughput');
  const format = useFormatter();
  const most = Math.max(...minutes.map(({ solved, failed }) => solved + failed));
  // Even, so that the middle of the scale is a whole number.
  const top = 2 * Math.max(Math.ceil(most / 2), 2);
  const table = () => ({
    headings: [t('start'), ...SERIES.map((series) => t(series))],
    rows: minutes.map(({ start, solved, failed }) => [start, solved, failed]),
  });

  return (
    <Panel title={t('title')}>
      <ChartMenu table={table} note={format.dateTime(new Date(minutes[0].start), 'day')} />
      <div className={classes.chart} role="img" aria-label={t('summary', { most })}>
        <div className={classes.scale}>
          {[top, top / 2, 0].map((level) => (
            <span key={level}>{format.number(level)}</span>
          ))}
        </div>
        <div className={classes.plot}>
          {[0, 50, 100].map((level) => (
            <hr key={level} style={{ top: `${level}%` }} />
          ))}
          {minutes.map(({ start, ...counts }) => {
            const date = new Date(start);
            const time = format.dateTime(date, { timeStyle: 'short', hourCycle: 'h23' });
            return (
              <Tooltip key={start} label={t('minute', { time, ...counts })}>
                <div className={classes.minute}>
                  {SERIES.map((series) => (
                    <i
                      key={series}
                      data-series={series}
                      style={{ height: `${(100 * counts[series]) / top}%`, background: COLOURS[series] }}
                    />
                  ))}
                  {date.getMinutes() % LABEL_EVERY === 0 && <time>{time}</time>}
                </div>
              </Tooltip>
            );
          })}
        </div>
      </div>
      <Legend>
        {SERIES.map((series) => (
          <LegendItem key={series} symbol={<BlockSwatch colour={COLOURS[series]} />}>
            {t(series)}
          </LegendItem>
        ))}
      </Legend>
    </Panel>
  );
}
