import { Box, Table, Text } from '@mantine/core';
import { useFormatter, useTranslations } from 'use-intl';
import type { Conclusion } from '../../../../libs/studies/outline.ts';
import { ChartMenu } from '../../charts/chart-menu.tsx';
import { useNumbers } from '../../i18n/use-numbers.ts';
import { Panel } from '../../shell/panel.tsx';
import { Figures } from '../figures.tsx';
import { Notes } from '../notes.tsx';
import { useColumnWords } from '../use-column-words.ts';
import { useStudy } from '../use-study.ts';
import { IndexBar } from './index-bar.tsx';
import { useChance } from './use-chance.ts';

export function DesignPoint({ conclusion }: { conclusion: Extract<Conclusion, { type: 'form' }> }) {
  const t = useTranslations('study.form');
  const format = useFormatter();
  const numbers = useNumbers();
  const words = useColumnWords();
  const chance = useChance(conclusion.probability);
  const { columnOf } = useStudy();
  const { index, probability, runs, designPoint, cause } = conclusion;
  const table = () => ({
    headings: [t('factor'), t('value'), t('alpha'), t('share')],
    rows: designPoint.map(({ column, value, alpha }) => [
      words.heading(columnOf(column)),
      words.cell(columnOf(column), value),
      alpha,
      alpha ** 2,
    ]),
  });
  return (
    <Panel title={t('title')} aside={t('aside')}>
      <Box style={{ borderTop: '1px solid var(--rule)' }}>
        <Figures
          figures={[
            { name: t('index'), value: index === null ? t('notFound') : numbers.fixed(index, 2) },
            { name: t('probability'), value: chance(probability) },
            { name: t('runs'), value: format.number(runs) },
          ]}
        />
      </Box>
      {cause && <Notes notes={[cause]} />}
      {index !== null && (
        <>
          <ChartMenu table={table} />
          <Table verticalSpacing={6}>
            <Table.Thead>
              <Table.Tr>
                <Table.Th>{t('factor')}</Table.Th>
                <Table.Th ta="right">{t('value')}</Table.Th>
                <Table.Th ta="right">{t('alpha')}</Table.Th>
                <Table.Th w="30%">{t('share')}</Table.Th>
              </Table.Tr>
            </Table.Thead>
            <Table.Tbody>
              {designPoint.map(({ column, value, alpha }) => (
                <Table.Tr key={column} data-factor={column}>
                  <Table.Td style={{ overflowWrap: 'anywhere' }}>{words.name(columnOf(column))}</Table.Td>
                  <Table.Td ta="right">{words.quantity(columnOf(column), value)}</Table.Td>
                  <Table.Td ta="right">{numbers.fixed(alpha, 3)}</Table.Td>
                  <Table.Td>
                    <IndexBar value={alpha ** 2} />
                  </Table.Td>
                </Table.Tr>
              ))}
            </Table.Tbody>
          </Table>
          <Text c="dimmed" fz={11} px="md" py="xs" mt="auto">
            {t('meaning')}
          </Text>
        </>
      )}
    </Panel>
  );
}
