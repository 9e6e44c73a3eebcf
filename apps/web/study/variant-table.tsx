import { Anchor, Checkbox, Group, Skeleton, Text, TextInput, UnstyledButton } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { IconArrowDown, IconArrowUp } from '@tabler/icons-react';
import { useState } from 'react';
import { useTranslations } from 'use-intl';
import { textWidth } from '../../../libs/presentation/drawing/labels.ts';
import type { Variant } from '../../../libs/studies/review/views.ts';
import { LoadError } from '../shell/load-error.tsx';
import { Panel } from '../shell/panel.tsx';
import tables from '../tables/data-table.module.css';
import { CauseText } from './causes.tsx';
import { ColumnName } from './column-name.tsx';
import { isNumeric } from './column-select.tsx';
import { CompareButtons, useTick } from './compare-buttons.tsx';
import { filterText } from './filter.ts';
import { StateLabel, totalOf } from './states.tsx';
import classes from './study.module.css';
import { useColumnWords } from './use-column-words.ts';
import { useReview } from './use-review.ts';
import { ROW_HEIGHT, useRowWindow, VISIBLE_ROWS } from './use-row-window.ts';
import { useStudy } from './use-study.ts';

const HEAD_HEIGHT = 42;
/** Room for a scroll bar under the rows. */
const BAR = 16;
const PAGE = 100;
const SCROLL_PAUSE_MS = 60;
const WIDTHS = { tick: 36, index: 92, state: 140, value: 124, cause: 320 };

/** Enough for a heading in two lines, so that its unit is never cut off. */
const widthFor = (heading: string) => Math.max(WIDTHS.value, Math.ceil(textWidth(heading) * 0.62) + 44);

export function VariantTable() {
  const t = useTranslations('study.table');
  const words = useColumnWords();
  const { study, view, change } = useStudy();
  const { filter, sort, descending } = view;
  const { columns } = study.outline;
  const [total, setTotal] = useState(0);
  const { scroller, first, travel, onScroll, goTo } = useRowWindow(
    total,
    [filterText(filter), sort, descending].join(),
  );
  const [page] = useDebouncedValue(Math.floor(first / PAGE), SCROLL_PAUSE_MS);
  // Half a page more on each side, so that rows are there before they are scrolled to.
  const offset = first === 0 ? 0 : Math.max(0, (page - 0.5) * PAGE);
  const { data, error, refetch, isPlaceholderData } = useReview({
    filter,
    rows: { offset, limit: 2 * PAGE, sort, descending },
  });
  if (data && totalOf(data.review.selected) !== total) setTotal(totalOf(data.review.selected));

  const shown = Array.from({ length: data ? Math.min(total, VISIBLE_ROWS) : VISIBLE_ROWS }, (_, i) => first + i);
  const rowAt = (place: number) => data?.review.rows?.[place - (data.request.rows?.offset ?? 0)];
  const withCauses = (data?.review.causes.length ?? 0) > 0;
  const widths = columns.map((column) => widthFor(words.heading(column)));
  const height = HEAD_HEIGHT + shown.length * ROW_HEIGHT;
  const minWidth =
    WIDTHS.tick +
    WIDTHS.index +
    WIDTHS.state +
    widths.reduce((sum, width) => sum + width, 0) +
    (withCauses ? WIDTHS.cause : 0);

  const heading = (id: string | undefined, text: string, numeric: boolean, width?: number) => (
    <th
      key={id}
      style={{ width }}
      title={text}
      data-numeric={numeric || undefined}
      aria-sort={sort === id ? (descending ? 'descending' : 'ascending') : undefined}
    >
      <UnstyledButton onClick={() => change({ sort: id, descending: sort === id && !descending })}>
        {sort === id && (descending ? <IconArrowDown size={12} /> : <IconArrowUp size={12} />)}
        <ColumnName text={text} />
      </UnstyledButton>
    </th>
  );

  return (
    <Panel title={t('title')} aside={study.model && <CompareButtons selected={total} />}>
      {error && <LoadError error={error} onRetry={() => void refetch()} />}
      <div
        ref={scroller}
        className={classes.scroller}
        style={{ maxHeight: height + BAR }}
        hidden={Boolean(error) && !data}
        tabIndex={0}
        role="group"
        aria-label={t('rows')}
        onScroll={onScroll}
      >
        <div style={{ height: height + travel, minWidth }}>
          <table className={classes.rows} aria-rowcount={total + 1} data-stale={isPlaceholderData || undefined}>
            <thead>
              <tr style={{ height: HEAD_HEIGHT }}>
                <th style={{ width: WIDTHS.tick }} aria-label={t('ticked')} />
                {heading(undefined, t('index'), false, WIDTHS.index)}
                <th style={{ width: WIDTHS.state }}>{t('state')}</th>
                {columns.map((column, i) => heading(column.id, words.heading(column), isNumeric(column), widths[i]))}
                {withCauses && <th style={{ width: WIDTHS.cause }}>{t('cause')}</th>}
              </tr>
            </thead>
            <tbody>
              {shown.map((place, i) => {
                const variant = rowAt(place);
                return (
                  <tr key={i} style={{ height: ROW_HEIGHT }} aria-rowindex={place + 2} data-variant={variant?.index}>
                    {variant ? (
                      <Cells variant={variant} withCause={withCauses} />
                    ) : (
                      <td colSpan={columns.length + (withCauses ? 4 : 3)}>
                        <Skeleton h={10} w="98%" animate={false} />
                      </td>
                    )}
                  </tr>
                );
              })}
            </tbody>
          </table>
        </div>
      </div>
      <Group className={tables.footer} justify="space-between" mih={47}>
        <Text c="dimmed" size="xs">
          {data && (total > 0 ? t('range', { from: first + 1, to: first + shown.length, count: total }) : t('none'))}
        </Text>
        {total > VISIBLE_ROWS && (
          <TextInput
            size="xs"
            w={130}
            type="number"
            min={1}
            max={total}
            aria-label={t('goTo')}
            placeholder={t('goTo')}
            onChange={({ target }) => target.value && goTo(Number(target.value) - 1)}
          />
        )}
      </Group>
    </Panel>
  );
}

function Cells({ variant, withCause }: { variant: Variant; withCause: boolean }) {
  const t = useTranslations('study');
  const words = useColumnWords();
  const { study, change } = useStudy();
  const tick = useTick(variant);
  const { index, state, values, cause } = variant;
  return (
    <>
      <td>{tick && <Checkbox size="xs" aria-label={t('table.tick', { index })} {...tick} />}</td>
      <td>
        <Anchor
          component="button"
          size="sm"
          aria-label={t('variant.title', { index })}
          onClick={() => change({ variant: index })}
        >
          {index}
        </Anchor>
      </td>
      <td>
        <StateLabel state={state} />
      </td>
      {study.outline.columns.map((column, i) => (
        <td
          key={i}
          data-numeric={isNumeric(column) || undefined}
          title={column.labels && words.value(column, values[i])}
        >
          {words.value(column, values[i])}
        </td>
      ))}
      {withCause && <td>{cause && <CauseText cause={cause} />}</td>}
    </>
  );
}
