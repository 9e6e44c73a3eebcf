import { Box, Group } from '@mantine/core';
import { useTranslations } from 'use-intl';
import { Facts } from '../drawing/facts.tsx';
import { useNumbers } from '../i18n/use-numbers.ts';
import { useResultTexts } from '../i18n/use-result-texts.ts';
import type { ViewProps } from '../result/viewer.ts';
import { Panel } from '../shell/panel.tsx';
import { crackedTint, openCracks } from '../../../libs/presentation/beam/cracks.ts';
import { cutJoint, cutPlace } from './cut.ts';
import { SectionFigure } from './section-figure.tsx';
import { valueAt } from '../../../libs/presentation/beam/stations.ts';

const CRACK_FIELDS = ['crackDepth', 'crackWidth', 'steelStress', 'concreteStress'];

export function CrossSection(view: ViewProps<'beam'>) {
  const { layout, step } = view;
  const { geometry, points } = layout;
  const t = useTranslations('section');
  const texts = useResultTexts();
  const numbers = useNumbers();
  const [joint, x] = [cutJoint(view), cutPlace(view)];
  const crack = openCracks(points.joints, step).find((open) => open.joint === joint);
  const bars = geometry.bars.filter(({ from, to }) => from <= x && x <= to).sort((a, b) => a.depth - b.depth);
  const write = (field: string, value: number) => numbers.quantity({ value, unit: layout.fields[field].unit });
  // The swatch is the figure's legend: a tinted zone could as well be read as the compressed one.
  const termOf = (field: string) => (
    <Group gap={6} wrap="nowrap">
      {texts.name(field)}
      {field === 'crackDepth' && crack && (
        <Box style={{ background: crackedTint(crack) }} w={10} h={10} bd="1px solid var(--ink-muted)" />
      )}
    </Group>
  );

  const makeUp = [
    [t('concrete'), texts.material(geometry.concrete)],
    ...bars.map(({ count, diameter, area, depth, steel }) => [
      t(depth < geometry.height / 2 ? 'topBars' : 'bottomBars'),
      t(Number.isInteger(count) ? 'barsByCount' : 'barsByArea', {
        count,
        diameter: numbers.diameter(diameter),
        area: numbers.quantity({ value: area, unit: 'mm²' }),
        steel: texts.material(steel),
      }),
    ]),
  ];
  const state = [
    [texts.name('moment'), write('moment', valueAt(points.stations, step.fields.moment, x))],
    ...CRACK_FIELDS.map((field) => [termOf(field), crack ? write(field, step.fields[field][joint]) : '—']),
  ];

  return (
    <Panel
      title={t('title')}
      aside={<span title={t('hint')}>{t('place', { x: numbers.quantity({ value: x, unit: 'mm' }) })}</span>}
    >
      <Group px="md" pb="xs" gap="md" justify="center" align="flex-start">
        <SectionFigure geometry={geometry} bars={bars} crack={crack} />
        <Facts groups={[makeUp, state]} />
      </Group>
    </Panel>
  );
}
