import { useFormatter, useTranslations } from 'use-intl';
import type { Review } from '../../../../libs/studies/review/views.ts';
import { ChartMenu } from '../../charts/chart-menu.tsx';
import { Plot } from '../../plots/plot.tsx';
import { BlockSwatch, Legend, LegendItem, LineSwatch } from '../../result/legend.tsx';
import { Panel } from '../../shell/panel.tsx';
import { useChance } from './use-chance.ts';

export function Convergence({
  history,
  failure,
}: {
  history: NonNullable<Review['reliability']>['history'];
  /** What counts as a failure. */ failure: string;
}) {
  const chart = useTranslations('study.chart');
  const t = useTranslations('study.reliability');
  const format = useFormatter();
  const { samples: most, probability: last } = history[history.length - 1];
  const chance = useChance(last);
  // The first intervals are so wide that they would flatten the rest.
  const top = Math.max(...history.filter(({ samples }) => samples >= most / 8).map(({ interval }) => interval[1]));
  const name = t('probability');
  const table = () => ({
    headings: [t('samples'), name, chart('lower', { name }), chart('upper', { name })],
    rows: history.map(({ samples, probability, interval }) => [samples, probability, ...interval]),
  });

  return (
    <Panel title={t('convergence')}>
      <ChartMenu table={table} note={failure} />
      <Plot
        label={t('convergence')}
        height={280}
        x={{ title: t('samples'), domain: [0, most], write: (samples) => format.number(samples) }}
        y={{ title: t('probability'), domain: [0, Math.min(1.15 * top, 1.02) || 1], write: chance }}
      >
        {({ x, y }) => {
          const line = (pick: (step: (typeof history)[number]) => number) =>
            history.map((step) => [x(step.samples), Math.max(y(pick(step)), -1e4)].join());
          const band = [...line(({ interval }) => interval[0]), ...line(({ interval }) => interval[1]).reverse()];
          return (
            <>
              <polygon points={band.join(' ')} fill="var(--compressed)" opacity={0.6} />
              <polyline
                points={line(({ probability }) => probability).join(' ')}
                fill="none"
                stroke="var(--accent)"
                strokeWidth={2}
              />
            </>
          );
        }}
      </Plot>
      <Legend>
        <LegendItem symbol={<LineSwatch colour="var(--accent)" width={2} />}>{t('estimate')}</LegendItem>
        <LegendItem symbol={<BlockSwatch colour="var(--compressed)" />}>{t('band')}</LegendItem>
      </Legend>
    </Panel>
  );
}
