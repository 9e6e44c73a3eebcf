import { Box, Text } from '@mantine/core';
import { useEffect, useMemo, useState, type MouseEvent, type ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import { ChartMenu } from '../charts/chart-menu.tsx';
import { useNumbers } from '../i18n/use-numbers.ts';
import { marker } from '../result/curve-option.ts';
import { EventIcon } from '../result/event-symbol.tsx';
import { BlockSwatch, Legend, LegendItem, LineSwatch } from '../result/legend.tsx';
import { nearestOnChart, useChart } from '../result/use-chart.ts';
import { capacityOption, type CapacityData, type Plotted } from './capacity-option.ts';
import { BASES, type LoadPoint } from '../../../libs/presentation/section/capacity.ts';

/** More marks than this slow the page and hide each other. */
const MOST_POINTS = 1000;

interface Props {
  label: string;
  /** With the points that matter most first. */
  data: CapacityData;
  /** What a hollow mark means. */
  projection: string;
  onPick: (load: LoadPoint) => void;
  /** Which plane or level it is. */
  note: string;
  /** More for the legend. */
  children?: ReactNode;
}

export function CapacityChart({ label, data, projection, note, onPick, children }: Props) {
  const t = useTranslations('interaction');
  const all = useTranslations();
  const numbers = useNumbers();
  const [attach, chart] = useChart();
  const [pointed, setPointed] = useState<Plotted>();
  const points = useMemo(() => data.points.slice(0, MOST_POINTS), [data]);
  const read = points.find(({ load }) => load === pointed?.load) ?? points.at(0);

  useEffect(() => {
    chart?.setOption(capacityOption({ ...data, points }, numbers.number));
  }, [chart, data, numbers, points]);
  useEffect(() => {
    chart?.setOption({ series: [marker('hovered', read?.at, 'var(--ink)')] });
  }, [chart, data, read]);

  const pointNear = (event: MouseEvent<HTMLElement>): Plotted | undefined =>
    points[
      nearestOnChart(
        chart,
        event,
        points.map(({ at }) => at),
      )
    ];
  function pick(event: MouseEvent<HTMLElement>) {
    const point = pointNear(event);
    if (point) onPick(point.load);
  }
  const describe = ({ name, axialForce, momentX, momentY, utilisation }: LoadPoint) =>
    t('point', {
      name: name || t('unnamed'),
      axialForce: numbers.quantity({ value: axialForce, unit: 'kN' }),
      momentX: numbers.quantity({ value: momentX, unit: 'kN·m' }),
      momentY: numbers.quantity({ value: momentY, unit: 'kN·m' }),
      utilisation: utilisation === null ? '—' : numbers.utilisation(utilisation),
    });
  const passed = data.points.filter(({ load }) => load.pass).length;
  const table = () => ({
    headings: [all('exports.chart.series'), data.titles.x, data.titles.y, all('checks.verdict')],
    rows: [
      ...BASES.flatMap((basis) => data.lines[basis].map((point) => [t(basis), ...point, null])),
      ...data.points.map(({ load, at }) => [
        load.name || t('unnamed'),
        ...at,
        all(load.pass ? 'tables.passed' : 'tables.failed'),
      ]),
    ],
  });

  return (
    <>
      <ChartMenu table={table} note={note} />
      <Box
        ref={attach}
        role="img"
        aria-label={label}
        h={380}
        onClick={pick}
        onPointerMove={(event) => setPointed(pointNear(event))}
        onPointerLeave={() => setPointed(undefined)}
      />
      <Text
        size="xs"
        px="md"
        pb={6}
        mih={24}
        c={read?.load.pass === false ? 'var(--fail)' : undefined}
        data-testid="load-point"
      >
        {read && describe(read.load)}
      </Text>
      <Legend>
        <LegendItem symbol={<LineSwatch colour="var(--accent)" width={2} />}>{t('design')}</LegendItem>
        <LegendItem symbol={<LineSwatch colour="var(--ink-muted)" dash="4 2" />}>{t('normative')}</LegendItem>
        <LegendItem symbol={<BlockSwatch colour="var(--pass)" round />}>{t('passed', { count: passed })}</LegendItem>
        <LegendItem symbol={<EventIcon type="failure" />}>
          {t('failed', { count: data.points.length - passed })}
        </LegendItem>
        <span>{t('verdictSource')}</span>
        {children}
        {points.some(({ projected }) => projected) && <span>{projection}</span>}
        {points.length < data.points.length && (
          <span>{t('thinned', { shown: points.length, count: data.points.length })}</span>
        )}
      </Legend>
    </>
  );
}
