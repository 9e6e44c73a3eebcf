import { Group } from '@mantine/core';
import { useTranslations } from 'use-intl';
import { Facts } from '../drawing/facts.tsx';
import { useNumbers } from '../i18n/use-numbers.ts';
import { useResultTexts } from '../i18n/use-result-texts.ts';
import type { ViewProps } from '../result/viewer.ts';
import { Panel } from '../shell/panel.tsx';
import { SizingNote } from './sizing-note.tsx';
import { makeUpOf } from '../../../libs/presentation/section/make-up.ts';
import { useWords } from '../i18n/use-words.ts';

const SHOWN = ['momentX', 'momentY', 'curvature'];

export function SectionState({ run, layout, step }: ViewProps<'section'>) {
  const t = useTranslations('section');
  const texts = useResultTexts();
  const numbers = useNumbers();
  const { stirrups } = layout.geometry;
  const makeUp = makeUpOf(layout.geometry, useWords());
  const links = stirrups
    ? [
        [
          t('stirrups'),
          t('stirrupsValue', {
            ...stirrups,
            steel: texts.material(stirrups.steel),
            diameter: numbers.diameter(stirrups.diameter),
            spacing: numbers.quantity({ value: stirrups.spacing, unit: 'mm' }),
          }),
        ],
      ]
    : [];
  const state = SHOWN.map((name) => [
    texts.name(name),
    numbers.quantity({ value: step.values[name], unit: layout.values[name].unit }),
  ]);
  return (
    <Panel title={t('state')} aside={t(step.values.cracked ? 'cracked' : 'uncracked')}>
      <Group px="md" pb="xs">
        <Facts groups={[[...makeUp, ...links], state]} />
      </Group>
      <SizingNote outcome={run.outcome} />
    </Panel>
  );
}
