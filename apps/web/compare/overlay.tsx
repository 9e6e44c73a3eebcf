import { Box, Group, LoadingOverlay, NativeSelect, Text } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { useEffect, useMemo, useState, type PointerEvent } from 'react';
import { useTranslations } from 'use-intl';
import { axisKey, axisOf } from '../../../libs/presentation/comparison-view.ts';
import type { Comparison } from '../../../libs/reports/compare/comparison.ts';
import { curvesQuery } from '../api/comparison.ts';
import { ChartMenu } from '../charts/chart-menu.tsx';
import { useNumbers } from '../i18n/use-numbers.ts';
import { scaledPoint } from '../result/chart-axes.ts';
import { marker } from '../result/curve-option.ts';
import { Legend, LegendItem, LineSwatch } from '../result/legend.tsx';
import { nearestOnChart, useChart } from '../result/use-chart.ts';
import { LoadError } from '../shell/load-error.tsx';
import { Panel } from '../shell/panel.tsx';
import { hasResult, type Column } from './columns.ts';
import { overlayOption } from './overlay-option.ts';
import type { View } from './view.ts';

interface Props {
  comparison: Comparison;
  columns: Column[];
  view: View;
  onChange: (changes: Partial<View>) => void;
}

const NAMES_LISTED = 5;

export function Overlay({ comparison: { runs, axes, curve }, columns, view, onChange }: Props) {
  const t = useTranslations('compare');
  const all = useTranslations();
  const numbers = useNumbers();
  const [attach, chart] = useChart();
  const keys = axes.map(axisKey);
  const [x, y] = (['x', 'y'] as const).map(
    (axis) => keys.find((key) => key === view[axis]) ?? (curve ? axisKey(curve[axis]) : ''),
  );
  const solved = runs.filter(hasResult).map(({ id }) => id);
  const {
    data: curves,
    error,
    refetch,
    isLoading,
  } = useQuery({ ...curvesQuery(solved, x, y), enabled: curve !== null });
  const { titles, shown } = useMemo(() => {
    const [across, up] = [x, y].map((key) => numbers.scale(axisOf(key).unit));
    return {
      titles: { x: across.heading(axisOf(x).name), y: up.heading(axisOf(y).name) },
      shown: scaledPoint(across, up),
    };
  }, [numbers, x, y]);
  const points = useMemo(
    () =>
      curves?.flatMap(({ id, lines }) =>
        lines.flatMap(({ combination, points: line }) =>
          line.map((stored) => ({ id, combination, stored, at: shown(stored) })),
        ),
      ) ?? [],
    [curves, shown],
  );
  const [pointed, setPointed] = useState<{ among: typeof points; index: number }>();
  const hovered = pointed?.among === points ? points[pointed.index] : undefined;

  useEffect(() => {
    const data = { curves: curves ?? [], runs, columns, titles, shown, formatTick: numbers.number };
    chart?.setOption(overlayOption(data), { notMerge: true });
  }, [chart, columns, curves, numbers, runs, shown, titles]);

  useEffect(() => chart?.setOption({ series: [marker('hovered', hovered?.at, 'var(--ink)')] }), [chart, hovered]);

  if (!curve) return null;

  const point = (event: PointerEvent<HTMLElement>) =>
    setPointed({
      among: points,
      index: nearestOnChart(
        chart,
        event,
        points.map(({ at }) => at),
      ),
    });
  const labelOf = (id: string) => {
    const index = runs.findIndex((run) => run.id === id);
    const label = t('numbered', { number: index + 1, name: runs[index].name });
    return runs[index].status === 'not-converged' ? t('stopped', { label }) : label;
  };
  const drawn = new Set(points.map(({ id }) => id));
  const absent = curves ? runs.filter(({ id }) => !drawn.has(id)) : [];
  const inColour = columns.filter(({ run }) => drawn.has(run.id));
  const reading = (key: string, value: number) => numbers.quantity({ value, unit: axisOf(key).unit });
  const options = axes.map((axis) => ({ value: axisKey(axis), label: numbers.scale(axis.unit).heading(axis.name) }));
  const table = () => ({
    headings: [all('exports.names.run'), all('checks.combination'), titles.x, titles.y],
    rows: points.map(({ id, combination, at }) => [labelOf(id), combination ?? null, ...at]),
  });

  return (
    <Panel
      title={t('curves')}
      aside={
        <Group gap="xs">
          <NativeSelect
            size="xs"
            aria-label={t('yAxis')}
            data={options}
            value={y}
            onChange={({ target }) => onChange({ y: target.value })}
          />
          {t('against')}
          <NativeSelect
            size="xs"
            aria-label={t('xAxis')}
            data={options}
            value={x}
            onChange={({ target }) => onChange({ x: target.value })}
          />
        </Group>
      }
    >
      {curves && <ChartMenu table={table} />}
      {error && <LoadError error={error} onRetry={() => void refetch()} />}
      <Box pos="relative" h={330} display={error ? 'none' : undefined}>
        <LoadingOverlay visible={isLoading} zIndex={1} loaderProps={{ size: 'sm' }} />
        <Box
          ref={attach}
          role="img"
          aria-label={t('curves')}
          pos="absolute"
          inset={0}
          onPointerMove={point}
          onPointerLeave={() => setPointed(undefined)}
        />
        {hovered && (
          <Text pos="absolute" top={14} left={72} px={6} fz="xs" bg="var(--surface)" style={{ pointerEvents: 'none' }}>
            {[labelOf(hovered.id), hovered.combination, reading(y, hovered.stored[1]), reading(x, hovered.stored[0])]
              .filter(Boolean)
              .join(' · ')}
          </Text>
        )}
      </Box>
      <Legend>
        {inColour.map(({ run, colour, isBaseline }) => (
          <LegendItem
            key={run.id}
            symbol={
              <LineSwatch
                colour={colour}
                width={isBaseline ? 3 : 2}
                dash={run.status === 'completed' ? undefined : '4 2'}
              />
            }
          >
            {labelOf(run.id)}
          </LegendItem>
        ))}
        {drawn.size > inColour.length && (
          <LegendItem symbol={<LineSwatch colour="var(--ink-faint)" />}>
            {t('otherRuns', { count: drawn.size - inColour.length })}
          </LegendItem>
        )}
      </Legend>
      {absent.length > 0 && (
        <Text px="md" pb="xs" fz={11} c="var(--caution)">
          {t('notDrawn', {
            names: absent
              .slice(0, NAMES_LISTED)
              .map(({ id }) => labelOf(id))
              .join('; '),
            more: Math.max(0, absent.length - NAMES_LISTED),
          })}
        </Text>
      )}
    </Panel>
  );
}
