import { Box, Button, Group, NativeSelect, Text } from '@mantine/core';
import { useState } from 'react';
import { useFormatter, useTranslations } from 'use-intl';
import { LIMIT_STATE } from '../../../../libs/studies/outline.ts';
import type { Review } from '../../../../libs/studies/review/views.ts';
import { Form } from '../../forms/form.tsx';
import { useNumbers } from '../../i18n/use-numbers.ts';
import { Panel } from '../../shell/panel.tsx';
import { AmountField } from '../amount-field.tsx';
import { ColumnSelect, isNumeric } from '../column-select.tsx';
import { Figures } from '../figures.tsx';
import { Notes } from '../notes.tsx';
import classes from '../study.module.css';
import { useColumnWords } from '../use-column-words.ts';
import type { Answer } from '../use-review.ts';
import { useStudy } from '../use-study.ts';
import { Awaited } from './awaited.tsx';
import { Choices } from './choices.tsx';
import { Convergence } from './convergence.tsx';
import { DesignPoint } from './design-point.tsx';
import { useChance } from './use-chance.ts';

export function Reliability({ answer }: { answer?: Answer }) {
  const t = useTranslations('study.reliability');
  const filter = useTranslations('study.filter');
  const words = useColumnWords();
  const { study, view, columnOf } = useStudy();
  const found = answer?.review.reliability;
  const event = answer?.request.reliability?.event;
  const column = event && columnOf(event.column);
  const usual = t(study.outline.columns.some(({ id }) => id === LIMIT_STATE) ? 'events.limitState' : 'events.checks');
  const failure = column
    ? t(`events.${event.fails}`, {
        name: words.name(column),
        limit: words.withUnit(column, words.exact(column, event.limit)),
      })
    : usual;
  return (
    <>
      <Panel title={t('title')} aside={filter('ignored')}>
        <EventForm key={JSON.stringify(view.event)} usual={usual} />
        {!found && <Awaited height={60} />}
        {found?.estimator && <Estimate found={found} failure={failure} />}
        {found && <Notes notes={found.notes} />}
      </Panel>
      <div className={classes.pair}>
        {found && found.history.length > 1 && <Convergence history={found.history} failure={failure} />}
        {study.conclusion?.type === 'form' && <DesignPoint conclusion={study.conclusion} />}
      </div>
    </>
  );
}

function EventForm({ usual }: { usual: string }) {
  const t = useTranslations('study.reliability');
  const { view, change, columnOf } = useStudy();
  const [column, setColumn] = useState(view.event?.column ?? '');
  function choose(id: string) {
    setColumn(id);
    if (!id) change({ event: undefined });
  }
  return (
    <Form
      onSubmit={(field) =>
        change({
          event: { column, fails: field('fails') === 'above' ? 'above' : 'below', limit: Number(field('limit')) },
        })
      }
    >
      <Choices>
        <ColumnSelect label={t('event')} none={usual} only={isNumeric} value={column} onChange={choose} />
        {column && (
          <Group gap="xs" wrap="nowrap">
            <NativeSelect
              size="xs"
              name="fails"
              aria-label={t('side')}
              data={(['above', 'below'] as const).map((value) => ({ value, label: t(value) }))}
              defaultValue={view.event?.fails}
            />
            <AmountField
              w={150}
              name="limit"
              required
              aria-label={t('limit')}
              placeholder={t('limit')}
              column={columnOf(column)}
              initial={view.event?.column === column ? view.event.limit : undefined}
            />
            <Button type="submit" size="xs" variant="default">
              {t('apply')}
            </Button>
          </Group>
        )}
      </Choices>
    </Form>
  );
}

function Estimate({ found, failure }: { found: NonNullable<Review['reliability']>; failure: string }) {
  const t = useTranslations('study.reliability');
  const format = useFormatter();
  const numbers = useNumbers();
  const chance = useChance(found.probability);
  const { probability, probabilityInterval, index, indexInterval, unresolved } = found;
  const interval = ([from, to]: string[]) => t('interval', { from, to });
  const beta = (value: number | null, otherwise: string) => (value === null ? otherwise : numbers.fixed(value, 2));
  return (
    <Box style={{ borderTop: '1px solid var(--rule)' }}>
      <Figures
        figures={[
          {
            name: t('probability'),
            value: chance(probability),
            note: probabilityInterval && interval(probabilityInterval.map(chance)),
          },
          {
            name: t('index'),
            value: beta(index, '—'),
            note: indexInterval && interval([beta(indexInterval[0], '−∞'), beta(indexInterval[1], '∞')]),
          },
          {
            name: t('samples'),
            value: format.number(found.samples),
            note: found.estimator && t(`estimators.${found.estimator}`),
          },
          { name: t('failures'), value: format.number(found.failures), note: failure },
          {
            name: t('unresolved'),
            value: (
              <Text span inherit c={unresolved > 0 ? 'var(--caution)' : undefined}>
                {format.number(unresolved)}
              </Text>
            ),
            note: unresolved > 0 && t('ifSafe', { probability: chance(found.leastProbability) }),
          },
        ]}
      />
    </Box>
  );
}
