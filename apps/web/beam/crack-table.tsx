import { Anchor, Box, Table, Text } from '@mantine/core';
import { useState } from 'react';
import { useTranslations } from 'use-intl';
import { useNumbers } from '../i18n/use-numbers.ts';
import type { ViewProps } from '../result/viewer.ts';
import { Panel } from '../shell/panel.tsx';
import { openCracks } from '../../../libs/presentation/beam/cracks.ts';
import { cutJoint } from './cut.ts';

const HEIGHT = 320;
const ROW = 30;
const SPARE_ROWS = 40;

const COLUMNS = [
  { field: 'crackDepth', digits: 0 },
  { field: 'crackWidth', digits: 3 },
  { field: 'steelStress', digits: 1 },
  { field: 'concreteStress', digits: 1 },
];

export function CrackTable(view: ViewProps<'beam'>) {
  const { layout, step, onSelect } = view;
  const t = useTranslations('cracks');
  const numbers = useNumbers();
  const [scrolled, setScrolled] = useState(0);
  const cracks = openCracks(layout.points.joints, step);
  const cut = cutJoint(view);
  const length = numbers.scale('mm');
  const columns = COLUMNS.map((column) => ({ ...column, scale: numbers.scale(layout.fields[column.field].unit) }));

  // Only the rows near the view are made: thousands of them at every step would stall the slider.
  const first = Math.max(0, Math.min(scrolled, cracks.length) - SPARE_ROWS);
  const rows = cracks.slice(first, first + 2 * SPARE_ROWS);

  return (
    <Panel title={t('title')} aside={t('count', { count: cracks.length, step: step.index })}>
      <Box
        h={HEIGHT}
        tabIndex={0}
        style={{ overflow: 'auto', overflowAnchor: 'none' }}
        onScroll={(event) => setScrolled(Math.floor(event.currentTarget.scrollTop / ROW))}
      >
        <Table
          stickyHeader
          highlightOnHover
          verticalSpacing={4}
          horizontalSpacing="sm"
          layout="fixed"
          miw={680}
          ta="right"
          aria-rowcount={cracks.length + 1}
        >
          <Table.Thead>
            <Table.Tr>
              <Table.Th ta="right" w={112}>
                {length.heading('x')}
              </Table.Th>
              <Table.Th w={80}>{t('face')}</Table.Th>
              {columns.map(({ field, scale }) => (
                <Table.Th key={field} ta="right">
                  {scale.heading(field)}
                </Table.Th>
              ))}
              <Table.Th w={104}>{t('bars')}</Table.Th>
            </Table.Tr>
          </Table.Thead>
          <Table.Tbody>
            <tr aria-hidden style={{ height: first * ROW }} />
            {rows.map(({ joint, x, face, yielded }, i) => (
              <Table.Tr
                key={joint}
                h={ROW}
                aria-rowindex={first + i + 2}
                bg={joint === cut ? 'var(--mantine-primary-color-light)' : undefined}
              >
                <Table.Td>
                  <Anchor component="button" size="sm" title={t('show')} onClick={() => onSelect(joint)}>
                    {length.fixed(x, 0)}
                  </Anchor>
                </Table.Td>
                <Table.Td ta="left">{t(face)}</Table.Td>
                {columns.map(({ field, digits, scale }) => (
                  <Table.Td key={field}>{scale.fixed(step.fields[field][joint], digits)}</Table.Td>
                ))}
                <Table.Td ta="left" c={yielded ? 'var(--yield)' : 'dimmed'}>
                  {t(yielded ? 'yielded' : 'elastic')}
                </Table.Td>
              </Table.Tr>
            ))}
            <tr aria-hidden style={{ height: (cracks.length - first - rows.length) * ROW }} />
          </Table.Tbody>
        </Table>
        {cracks.length === 0 && (
          <Text c="dimmed" ta="center" mt={110}>
            {t('none')}
          </Text>
        )}
      </Box>
    </Panel>
  );
}
