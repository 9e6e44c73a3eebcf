import { Table, Text } from '@mantine/core';
import { useTranslations } from 'use-intl';
import type { Review } from '../../../../libs/studies/review/views.ts';
import { ChartMenu } from '../../charts/chart-menu.tsx';
import { useNumbers } from '../../i18n/use-numbers.ts';
import { Panel } from '../../shell/panel.tsx';
import { ColumnName } from '../column-name.tsx';
import { ColumnSelect } from '../column-select.tsx';
import { Notes } from '../notes.tsx';
import { useColumnWords } from '../use-column-words.ts';
import type { Answer } from '../use-review.ts';
import { useStudy } from '../use-study.ts';
import { Awaited } from './awaited.tsx';
import { Choices } from './choices.tsx';
import { IndexBar } from './index-bar.tsx';

type Factor = NonNullable<Review['sensitivity']>['factors'][number];

export function Sensitivity({ answer }: { answer?: Answer }) {
  const t = useTranslations('study');
  const words = useColumnWords();
  const { view, change, columnOf } = useStudy();
  const found = answer?.review.sensitivity;
  const output = answer?.request.sensitivity?.output;
  return (
    <Panel title={t('sensitivity.title')} aside={t('filter.ignored')}>
      <Choices>
        <ColumnSelect
          label={t('sensitivity.output')}
          only={({ role, labels }) => !labels && (role === 'output' || role === 'derived')}
          value={view.output}
          onChange={(id) => change({ output: id })}
        />
      </Choices>
      {!found && <Awaited height={200} />}
      {found && <Notes notes={found.notes} />}
      {found?.estimator && output && (
        <>
          <Indices factors={found.factors} output={words.name(columnOf(output))} />
          <Text c="dimmed" size="xs" px="md" py="xs">
            {t('sensitivity.meaning', { output: words.name(columnOf(output)) })}{' '}
            {t(`sensitivity.estimators.${found.estimator}`, { count: found.used })}
          </Text>
        </>
      )}
    </Panel>
  );
}

function Indices({ factors, output }: { factors: Factor[]; output: string }) {
  const chart = useTranslations('study.chart');
  const t = useTranslations('study.sensitivity');
  const words = useColumnWords();
  const numbers = useNumbers();
  const { columnOf } = useStudy();
  const orders = (['first', 'total'] as const).filter((order) => factors.some((factor) => factor[order]));
  const weight = ({ first, total }: Factor) => (total ?? first).value;
  const figure = (value: number) => numbers.fixed(value, 3);
  const table = () => ({
    headings: [
      t('factor'),
      ...orders.flatMap((order) => [t(order), chart('lower', { name: t(order) }), chart('upper', { name: t(order) })]),
    ],
    rows: factors.map((factor) => [
      words.name(columnOf(factor.column)),
      ...orders.flatMap((order) => [factor[order]?.value ?? null, ...(factor[order]?.interval ?? [null, null])]),
    ]),
  });

  return (
    <>
      <ChartMenu table={table} note={output} />
      <Table layout="fixed" verticalSpacing={8} style={{ borderBottom: '1px solid var(--rule)' }}>
        <Table.Thead>
          <Table.Tr>
            <Table.Th w="22%">{t('factor')}</Table.Th>
            {orders.map((order) => (
              <Table.Th key={order}>{t(order)}</Table.Th>
            ))}
          </Table.Tr>
        </Table.Thead>
        <Table.Tbody>
          {factors
            .toSorted((a, b) => weight(b) - weight(a))
            .map((factor) => (
              <Table.Tr key={factor.column} data-factor={factor.column}>
                <Table.Td style={{ overflowWrap: 'anywhere' }}>
                  <ColumnName text={words.name(columnOf(factor.column))} />
                </Table.Td>
                {orders.map((order) => {
                  const index = factor[order];
                  return (
                    <Table.Td key={order}>
                      {index && (
                        <>
                          <Text span fw={600} mr={8} data-index={order}>
                            {figure(index.value)}
                          </Text>
                          <Text span c="dimmed" size="xs">
                            {index.interval
                              ? t('interval', { from: figure(index.interval[0]), to: figure(index.interval[1]) })
                              : t('exact')}
                          </Text>
                          <IndexBar {...index} />
                        </>
                      )}
                    </Table.Td>
                  );
                })}
              </Table.Tr>
            ))}
        </Table.Tbody>
      </Table>
    </>
  );
}
