import { Box } from '@mantine/core';
import { useTranslations } from 'use-intl';
import { useNumbers } from '../i18n/use-numbers.ts';
import { BlockSwatch, Legend, LegendItem, LineSwatch } from '../result/legend.tsx';
import type { LayoutOf } from '../result/viewer.ts';
import { DIAGRAMS } from '../../../libs/presentation/frame/diagrams.ts';
import { STATES } from '../../../libs/presentation/frame/members.ts';
import { ENVELOPE_COLOURS, type Scene } from './use-scene.ts';

const Ring = ({ colour, radius }: { colour: string; radius: number }) => (
  <svg width={12} height={12} aria-hidden>
    <circle cx={6} cy={6} r={radius} fill="none" stroke={colour} strokeWidth={1.3} />
  </svg>
);

export function SceneLegend({
  scene,
  layout,
  magnified,
}: {
  scene: Scene;
  layout: LayoutOf<'frame'>;
  magnified: number;
}) {
  const t = useTranslations('frame');
  const numbers = useNumbers();
  const { members, loads } = layout.geometry;

  function note(): string {
    if (scene.type === 'buckling') {
      const { combination, factor } = scene.mode;
      return t(combination ? 'bucklingIn' : 'bucklingNote', { combination, factor: numbers.number(factor) });
    }
    if (scene.type === 'deformed') {
      const weight = loads.some((load) => load.type === 'distributed' && load.selfWeight);
      return [...(weight ? [t('selfWeight')] : []), t('magnified', { factor: numbers.number(magnified) })].join(' · ');
    }
    const plain = numbers.scale(layout.fields[scene.force].unit).heading(scene.force);
    const heading = DIAGRAMS[scene.force].sign < 0 ? t('tensionSide', { heading: plain }) : plain;
    return scene.type === 'envelope' ? t('envelopeNote', { heading }) : heading;
  }

  return (
    <Legend>
      {scene.type === 'deformed' &&
        STATES.slice(1).map(({ name, colour }) => (
          <LegendItem key={name} symbol={<BlockSwatch colour={colour} />}>
            {t(`states.${name}`)}
          </LegendItem>
        ))}
      {scene.type === 'deformed' && (
        <LegendItem symbol={<Ring colour="var(--accent)" radius={2.6} />}>{t('gauge')}</LegendItem>
      )}
      {scene.type === 'envelope' &&
        ENVELOPE_COLOURS.map((colour, i) => (
          <LegendItem key={i} symbol={<LineSwatch colour={colour} />}>
            {t(i === 0 ? 'least' : 'largest')}
          </LegendItem>
        ))}
      {members.some(({ hinged }) => hinged.includes(true)) && (
        <LegendItem symbol={<Ring colour="var(--ink)" radius={3} />}>{t('hinge')}</LegendItem>
      )}
      <LegendItem symbol={<Ring colour="var(--ink)" radius={5.2} />}>{t('picked')}</LegendItem>
      <Box ml="auto" data-testid="scene-note">
        {note()}
      </Box>
    </Legend>
  );
}
