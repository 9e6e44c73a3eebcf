import { Alert, Group, Stack, Text } from '@mantine/core';
import { useTranslations } from 'use-intl';
import type { Column } from '../../../../libs/studies/outline.ts';
import { HeatMap, shareColour } from '../../plots/heat-map.tsx';
import type { HistogramData } from '../../plots/histogram.tsx';
import { PlotMenu } from '../../plots/plot-menu.tsx';
import { PLOT_HEIGHT } from '../../plots/scatter.tsx';
import { Panel } from '../../shell/panel.tsx';
import { conditionsOf } from '../filter.ts';
import { totalOf } from '../states.tsx';
import classes from '../study.module.css';
import { useColumnWords } from '../use-column-words.ts';
import type { Answer } from '../use-review.ts';
import { useStudy } from '../use-study.ts';
import { Awaited } from './awaited.tsx';
import { Choices } from './choices.tsx';

export function Region({ answer }: { answer?: Answer }) {
  const t = useTranslations('study');
  const { columnOf } = useStudy();
  const { request, review } = answer ?? {};
  const factors = review?.histograms?.filter(({ column }) => columnOf(column).role === 'factor');
  const filter = request?.filter ?? {};
  const biased =
    filter.states !== undefined || conditionsOf(filter).some(({ column }) => columnOf(column).role === 'output');
  const words = useColumnWords();
  const table = () => ({
    headings: [t('sensitivity.factor'), t('filter.min'), t('filter.max'), t('chart.selected'), t('chart.passed')],
    rows: (factors ?? []).flatMap(({ column: id, edges, levels = [], selected, passed }) =>
      selected.map((count, bin) => [
        words.heading(columnOf(id)),
        ...(edges?.slice(bin, bin + 2) ?? [levels[bin], levels[bin]]).map((end) => words.cell(columnOf(id), end)),
        count,
        passed[bin],
      ]),
    ),
  });

  return (
    <div className={classes.pair}>
      <Panel title={t('region.map')} aside={t('region.mapHint')}>
        <Choices axes="map" />
        {request?.heatMap && review?.heatMap ? (
          <HeatMap columns={[request.heatMap.x, request.heatMap.y].map(columnOf)} heatMap={review.heatMap} />
        ) : (
          <Awaited height={PLOT_HEIGHT} />
        )}
        {biased && (
          <Alert color="orange" radius={0} py="xs" mt="auto">
            {t('region.biased')}
          </Alert>
        )}
      </Panel>
      <Panel
        title={t('region.extents')}
        aside={review && t('heatMap.passes', { passed: review.selected.passed, count: totalOf(review.selected) })}
      >
        {factors ? (
          <Stack px="md" pb="md">
            <PlotMenu table={table} />
            <Text>{t(review?.selected.passed ? 'region.caveat' : 'region.none')}</Text>
            {factors.map((histogram) => (
              <Extent key={histogram.column} column={columnOf(histogram.column)} histogram={histogram} />
            ))}
            <Text c="dimmed" fz={11}>
              {t('region.strip')}
            </Text>
          </Stack>
        ) : (
          <Awaited height={PLOT_HEIGHT} />
        )}
      </Panel>
    </div>
  );
}

function Extent({ column, histogram }: { column: Column; histogram: HistogramData }) {
  const t = useTranslations('study');
  const words = useColumnWords();
  const { passing, passed, selected, edges, levels = [] } = histogram;
  const ends = edges ?? levels;

  function extent(): string {
    if (passing.count === 0) return t('heatMap.nonePass');
    if (!column.labels)
      return t('region.extent', { min: words.value(column, passing.min), max: words.quantity(column, passing.max) });
    const classesThatPass = levels.filter((_, bin) => passed[bin] > 0).map((level) => words.value(column, level));
    return classesThatPass.join(', ');
  }

  return (
    <Stack gap={3} data-factor={column.id} style={{ overflowWrap: 'anywhere' }}>
      <Group justify="space-between" gap="0 12px">
        <Text>{words.name(column)}</Text>
        <Text fw={600}>{extent()}</Text>
      </Group>
      <Group gap={1} h={26} wrap="nowrap" align="stretch">
        {selected.map((count, bin) => (
          <Group
            key={bin}
            flex={1}
            align="flex-end"
            bg={count > 0 ? shareColour(0) : undefined}
            title={`${words.bin(column, histogram, bin)}\n${t('heatMap.passes', { passed: passed[bin], count })}`}
          >
            {passed[bin] > 0 && (
              <div
                style={{ flex: 1, minHeight: 1, height: `${(100 * passed[bin]) / count}%`, background: shareColour(1) }}
              />
            )}
          </Group>
        ))}
      </Group>
      <Group justify="space-between" c="dimmed" fz={11}>
        <span>{words.quantity(column, ends.at(0) ?? null)}</span>
        <span>{words.quantity(column, ends.at(-1) ?? null)}</span>
      </Group>
    </Stack>
  );
}
