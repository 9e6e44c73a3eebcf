import { Button, Checkbox, Popover, Stack } from '@mantine/core';
import { IconChevronDown } from '@tabler/icons-react';
import { useTranslations } from 'use-intl';
import { HeatMap } from '../../plots/heat-map.tsx';
import { Parallel, PARALLEL_HEIGHT } from '../../plots/parallel.tsx';
import { PLOT_HEIGHT, Scatter } from '../../plots/scatter.tsx';
import { Panel } from '../../shell/panel.tsx';
import { ColumnSelect, isNumeric } from '../column-select.tsx';
import { totalOf } from '../states.tsx';
import classes from '../study.module.css';
import { useColumnWords } from '../use-column-words.ts';
import type { Answer } from '../use-review.ts';
import { useStudy } from '../use-study.ts';
import { MOST_AXES } from '../view.ts';
import { Awaited } from './awaited.tsx';
import { Choices } from './choices.tsx';

export function Explore({ answer }: { answer?: Answer }) {
  const t = useTranslations('study');
  const { view, change, columnOf } = useStudy();
  const { request, review } = answer ?? {};
  const columnsOf = ({ x, y }: { x: string; y: string }) => [x, y].map(columnOf);
  return (
    <>
      <div className={classes.pair}>
        <Panel title={t('scatter.title')} aside={t('scatter.hint')}>
          <Choices axes="scatter" />
          {request?.scatter && review?.scatter ? (
            <Scatter columns={columnsOf(request.scatter)} scatter={review.scatter} total={totalOf(review.counts)} />
          ) : (
            <Awaited height={PLOT_HEIGHT} />
          )}
        </Panel>
        <Panel title={t('heatMap.title')}>
          <Choices axes="map">
            <ColumnSelect
              label={t('heatMap.colour')}
              none={t('heatMap.share')}
              only={isNumeric}
              value={view.colour ?? ''}
              onChange={(id) => change({ colour: id || null })}
            />
          </Choices>
          {request?.heatMap && review?.heatMap ? (
            <HeatMap
              columns={columnsOf(request.heatMap)}
              value={view.colour === null ? undefined : columnOf(request.heatMap.value)}
              heatMap={review.heatMap}
            />
          ) : (
            <Awaited height={PLOT_HEIGHT} />
          )}
        </Panel>
      </div>
      <Panel title={t('parallel.title')} aside={<AxisPicker />}>
        {request?.parallel && review?.parallel ? (
          <Parallel columns={request.parallel.columns.map(columnOf)} lines={review.parallel} />
        ) : (
          <Awaited height={PARALLEL_HEIGHT} />
        )}
      </Panel>
    </>
  );
}

function AxisPicker() {
  const t = useTranslations('study.parallel');
  const words = useColumnWords();
  const { study, view, change } = useStudy();
  const { columns } = study.outline;
  const { lines } = view;
  const toggle = (toggled: string) =>
    change({ lines: columns.map(({ id }) => id).filter((id) => lines.includes(id) !== (id === toggled)) });
  return (
    <Popover position="bottom-end" shadow="md" trapFocus returnFocus>
      <Popover.Target>
        <Button variant="default" size="xs" rightSection={<IconChevronDown size={13} />}>
          {t('axes', { shown: lines.length, count: columns.length })}
        </Button>
      </Popover.Target>
      <Popover.Dropdown mah="60vh" maw={360} style={{ overflowY: 'auto', overflowWrap: 'anywhere' }}>
        <Stack gap={8}>
          {columns.map((column) => (
            <Checkbox
              key={column.id}
              size="xs"
              label={words.name(column)}
              checked={lines.includes(column.id)}
              disabled={lines.includes(column.id) ? lines.length <= 2 : lines.length >= MOST_AXES}
              onChange={() => toggle(column.id)}
            />
          ))}
        </Stack>
      </Popover.Dropdown>
    </Popover>
  );
}
