import { Anchor, Checkbox, Group, NativeSelect, Text } from '@mantine/core';
import { useTranslations } from 'use-intl';
import type { Review, Variant } from '../../../../libs/studies/review/views.ts';
import { valueAxis } from '../../plots/axis.ts';
import { type Mark, Marks, marksOf, useMarkTarget } from '../../plots/marks.tsx';
import { PlotMenu } from '../../plots/plot-menu.tsx';
import { Plot } from '../../plots/plot.tsx';
import { PLOT_HEIGHT } from '../../plots/scatter.tsx';
import { StateLegend } from '../../plots/state-legend.tsx';
import { usePlotTables } from '../../plots/use-plot-tables.ts';
import { useBrushedAxes } from '../../plots/use-rulers.ts';
import { Panel } from '../../shell/panel.tsx';
import { DataTable } from '../../tables/data-table.tsx';
import { ColumnSelect, isNumeric } from '../column-select.tsx';
import classes from '../study.module.css';
import { useColumnWords } from '../use-column-words.ts';
import type { Answer } from '../use-review.ts';
import { useStudy } from '../use-study.ts';
import { objectiveOn } from '../view.ts';
import { Awaited } from './awaited.tsx';
import { Choices } from './choices.tsx';

export function Pareto({ answer }: { answer?: Answer }) {
  const t = useTranslations('study.pareto');
  const { view, change } = useStudy();
  const { pareto, scatter } = answer?.review ?? {};
  const ids = answer?.request.pareto?.objectives.map(({ column }) => column);
  return (
    <div className={classes.pair}>
      <Panel
        title={t('title')}
        aside={
          <Checkbox
            size="xs"
            label={t('passingOnly')}
            checked={view.passingOnly}
            onChange={({ target }) => change({ passingOnly: target.checked })}
          />
        }
      >
        <Choices>
          {[0, 1, 2].map((place) => (
            <Objective key={place} place={place} />
          ))}
        </Choices>
        {ids && pareto && scatter ? (
          <FrontPlot ids={ids} front={pareto.front} scatter={scatter} />
        ) : (
          <Awaited height={PLOT_HEIGHT} />
        )}
      </Panel>
      <Panel
        title={t('front')}
        aside={
          pareto &&
          t(pareto.front.length < pareto.size ? 'thinned' : 'size', { shown: pareto.front.length, count: pareto.size })
        }
      >
        <Text px="md" pb="xs" c="dimmed" size="xs">
          {t(pareto?.size === 0 ? 'none' : answer?.request.pareto?.passingOnly ? 'meaningPassing' : 'meaning')}
        </Text>
        {ids && pareto ? (
          pareto.size > 0 && <FrontTable ids={ids} front={pareto.front} />
        ) : (
          <Awaited height={PLOT_HEIGHT} />
        )}
      </Panel>
    </div>
  );
}

function Objective({ place }: { place: number }) {
  const t = useTranslations('study.pareto');
  const { view, change } = useStudy();
  const objective = view.objectives.at(place);
  const put = (...chosen: typeof view.objectives) =>
    change({ objectives: view.objectives.toSpliced(place, 1, ...chosen) });
  return (
    <Group gap={4} flex={objective ? '1 1 230px' : '0 1 100px'} wrap="nowrap" align="flex-end">
      <ColumnSelect
        label={t('objective', { number: place + 1 })}
        none={place === 2 ? t('noThird') : undefined}
        only={isNumeric}
        value={objective?.column ?? ''}
        onChange={(id) => (id ? put(objectiveOn(id)) : put())}
      />
      {objective && (
        <NativeSelect
          size="xs"
          flex="none"
          aria-label={t('direction', { number: place + 1 })}
          data={(['min', 'max'] as const).map((value) => ({ value, label: t(value) }))}
          value={objective.maximise ? 'max' : 'min'}
          onChange={({ target }) => put({ ...objective, maximise: target.value === 'max' })}
        />
      )}
    </Group>
  );
}

interface FrontProps {
  ids: string[];
  front: Variant[];
}

function FrontPlot({ ids, front, scatter }: FrontProps & { scatter: NonNullable<Review['scatter']> }) {
  const t = useTranslations('study.pareto');
  const { study, columnOf } = useStudy();
  const columns = ids.slice(0, 2).map(columnOf);
  const [across, up] = columns.map((column) => study.outline.columns.indexOf(column));
  const best = front.map(({ index, state, values }): Mark => ({
    index,
    state,
    selected: true,
    at: [values[across] ?? NaN, values[up] ?? NaN],
  }));
  const others = marksOf(scatter).map((mark) => ({ ...mark, selected: false }));
  const marks = [...best, ...others];
  const [x, y] = columns.map((column, i) =>
    valueAxis(
      column,
      marks.map(({ at }) => at[i]),
    ),
  );
  const tables = usePlotTables();
  const onFront = new Set(best.map(({ index }) => index));
  const listed = [...best, ...others.filter(({ index }) => !onFront.has(index))];
  const table = () =>
    tables.variants(
      columns,
      {
        indices: listed.map(({ index }) => index),
        states: listed.map(({ state }) => state),
        selected: listed.map(({ selected }) => selected),
        values: columns.map((_, i) => listed.map(({ at }) => at[i])),
      },
      t('front'),
    );

  return (
    <>
      <PlotMenu table={table} />
      <Plot {...useBrushedAxes(x, y)} label={t('title')} height={PLOT_HEIGHT} targetAt={useMarkTarget(marks, [x, y])}>
        {(scales) => (
          <>
            <Marks faint marks={others} scales={scales} />
            {ids.length === 2 && (
              <polyline
                points={best.map(({ at }) => [scales.x(at[0]), scales.y(at[1])]).join(' ')}
                fill="none"
                stroke="var(--accent)"
              />
            )}
            {best.map(({ index, at }) => (
              <circle
                key={index}
                cx={scales.x(at[0])}
                cy={scales.y(at[1])}
                r={5}
                fill="var(--surface)"
                stroke="var(--accent)"
              />
            ))}
            <Marks marks={best} scales={scales} />
          </>
        )}
      </Plot>
      <StateLegend marks={marks} faint={t('others')} remark={t(ids.length === 2 ? 'rings' : 'projected')} />
    </>
  );
}

function FrontTable({ ids, front }: FrontProps) {
  const t = useTranslations('study');
  const words = useColumnWords();
  const { study, change, columnOf } = useStudy();
  const all = study.outline.columns;
  const columns = [...new Set([...ids.map(columnOf), ...all.filter(({ role }) => role === 'factor')])];
  return (
    <DataTable
      pageSize={11}
      searchable={false}
      columns={[
        {
          heading: t('table.index'),
          write: (index) => (
            <Anchor component="button" size="sm" onClick={() => change({ variant: Number(index) })}>
              {index}
            </Anchor>
          ),
        },
        { heading: t('table.state') },
        ...columns.map((column) => ({
          heading: words.heading(column),
          write: (cell: unknown) => words.value(column, Number(cell)),
        })),
      ]}
      rows={front.map(({ index, state, values }) => [
        index,
        t(`states.${state}`),
        ...columns.map((column) => values[all.indexOf(column)]),
      ])}
    />
  );
}
