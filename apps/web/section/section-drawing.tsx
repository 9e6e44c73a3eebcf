import { Box, Group } from '@mantine/core';
import { useElementSize } from '@mantine/hooks';
import { useTranslations } from 'use-intl';
import { ChartMenu } from '../charts/chart-menu.tsx';
import { scaledTable } from '../charts/scaled-table.ts';
import classes from '../drawing/drawing.module.css';
import { rangeOf } from '../../../libs/presentation/drawing/range.ts';
import { Readings } from '../drawing/readings.tsx';
import { boundsOf } from '../../../libs/presentation/section/outline.ts';
import { useNumbers } from '../i18n/use-numbers.ts';
import { BlockSwatch, Legend, LegendItem, LineSwatch } from '../result/legend.tsx';
import type { ViewProps } from '../result/viewer.ts';
import { Panel } from '../shell/panel.tsx';
import { ProfileDiagram, type Ordinate } from './profile-diagram.tsx';
import { isSkew, profileOf } from '../../../libs/presentation/section/profile.ts';
import { END_MARKS, StrainedSection } from './strained-section.tsx';

const LEAST_WIDTH = 700;
const TALLEST = 400;
const MARGIN = { left: 56, top: 56, bottom: 48, gap: 34 };
/** Of the width: the rest is for the diagrams. */
const SECTION_SHARE = 0.34;
const LEAST_DIAGRAMS = 530;

const bySize = (a: Ordinate, b: Ordinate) => Math.abs(b.value) - Math.abs(a.value);

export function SectionDrawing({ layout, steps, step }: ViewProps<'section'>) {
  const t = useTranslations('section');
  const all = useTranslations();
  const numbers = useNumbers();
  const { ref, width: room } = useElementSize();
  const { geometry } = layout;
  const { values, fields } = step;
  const profile = profileOf(geometry, step);
  const skew = isSkew(step);

  const width = Math.max(room, LEAST_WIDTH);
  const bounds = boundsOf(geometry);
  const radius = Math.max(...geometry.parts.flatMap(({ rings }) => rings[0].map(({ x, y }) => Math.hypot(x, y))));
  const [high, low] = steps.some(isSkew) ? [radius, -radius] : [bounds.top, bounds.bottom];
  const scale = Math.min(
    Math.min(SECTION_SHARE * width, width - LEAST_DIAGRAMS) / (bounds.right - bounds.left),
    TALLEST / (high - low),
  );
  const origin = { x: MARGIN.left - bounds.left * scale, y: MARGIN.top + high * scale };
  const start = origin.x + bounds.right * scale + MARGIN.gap;
  const each = (width - start - 8) / (geometry.bars.length > 0 ? 3 : 2);
  const toY = (level: number) => origin.y - profile.upward * level * scale;
  const between = [profile.top, profile.bottom].map(toY);
  const frame = (i: number) => ({ left: start + i * each, width: each, titleAt: MARGIN.top - 30, between });
  const overRun = (...names: string[]) => names.map((name) => steps.map((one) => one.values[name]));

  const strains = [values.minConcreteStrain, values.maxConcreteStrain].map((value, i) => ({ y: between[i], value }));
  const stresses = fields.profileStress.map((value, i) => ({ y: toY(fields.profileLevel[i]), value }));
  const { profileSize } = geometry;
  const parts = geometry.parts.map((_, i) => stresses.slice(i * profileSize, (i + 1) * profileSize));
  const stressRange = rangeOf([...overRun('minConcreteStress'), fields.profileStress]);
  const stressPeaks = [-1, 1].flatMap((sign) =>
    parts.flatMap((part) =>
      part
        .filter(({ value }) => sign * value > 0.005)
        .sort(bySize)
        .slice(0, 1),
    ),
  );
  const bars = geometry.bars.map((bar, i) => ({ y: toY(profile.levelOf(bar)), value: fields.barStress[i] }));

  const [length, strain, concrete, steel] = [
    'mm',
    '‰',
    layout.fields.profileStress.unit,
    layout.fields.barStress.unit,
  ].map(numbers.scale);
  const table = () =>
    scaledTable(
      [
        ['profileLevel', length],
        ['strain', strain],
        ['profileStress', concrete],
        ['barStress', steel],
      ],
      [
        ...fields.profileLevel.map((level, i) => [
          level,
          1000 * fields.profileStrain[i],
          fields.profileStress[i],
          null,
        ]),
        ...geometry.bars.map((bar, i) => [profile.levelOf(bar), 1000 * fields.barStrain[i], null, fields.barStress[i]]),
      ],
    );

  return (
    <Panel
      title={t('drawingTitle')}
      aside={
        <Group gap="2px 16px">
          <Readings names={['axialForce', 'moment', 'compressionDepth']} layout={layout} step={step} />
        </Group>
      }
    >
      <ChartMenu table={table} note={all('drawing.step', { step: step.index })} />
      <div ref={ref} tabIndex={0} className={classes.centred} data-step={step.index}>
        <svg
          role="img"
          aria-label={t('figure')}
          width={width}
          height={MARGIN.top + (high - low) * scale + MARGIN.bottom}
        >
          <path
            className={classes.grid}
            d={between.map((y) => `M${skew ? start : origin.x} ${y}H${width - 16}`).join('')}
          />
          {profile.hasAxis && (
            <path
              className={classes.cut}
              d={`M${skew ? start : start - MARGIN.gap + 14} ${toY(profile.neutral)}H${width - 16}`}
            />
          )}
          {skew &&
            between.map((y, i) => (
              <text key={i} className={classes.value} fill="var(--ink)" x={start - 8} y={y + 4}>
                {END_MARKS[i]}
              </text>
            ))}
          <g transform={`translate(${origin.x} ${origin.y})`}>
            <StrainedSection {...{ geometry, step, profile, scale }} />
          </g>
          <ProfileDiagram
            id="strain"
            title={strain.heading('strain')}
            {...frame(0)}
            range={rangeOf(overRun('minConcreteStrain', 'maxConcreteStrain'))}
            areas={[strains]}
            labelled={strains}
            write={(value) => strain.fixed(1000 * value, 3)}
          />
          <ProfileDiagram
            id="concrete"
            title={concrete.heading('profileStress')}
            {...frame(1)}
            range={{ ...stressRange, max: Math.max(stressRange.max, -0.12 * stressRange.min) }}
            areas={parts}
            labelled={stressPeaks}
            write={(value) => concrete.fixed(value, 2)}
          />
          {bars.length > 0 && (
            <ProfileDiagram
              id="bars"
              title={steel.heading('barStress')}
              {...frame(2)}
              range={rangeOf(overRun('minSteelStress', 'maxSteelStress'))}
              pins={bars}
              labelled={bars.toSorted(bySize)}
              write={(value) => steel.fixed(value, 1)}
            />
          )}
        </svg>
      </div>
      <Legend>
        <LegendItem symbol={<BlockSwatch colour="var(--compressed)" />}>{t('legend.compressed')}</LegendItem>
        <LegendItem symbol={<LineSwatch colour="var(--ink)" width={1} dash="6 2 1.5 2" />}>
          {t('legend.neutral')}
        </LegendItem>
        <LegendItem symbol={<BlockSwatch colour="var(--tension)" round />}>{t('legend.tension')}</LegendItem>
        <LegendItem symbol={<BlockSwatch colour="var(--accent)" round />}>{t('legend.compression')}</LegendItem>
        <Box ml="auto">
          {skew && `${t('legend.skew')} · `}
          {t('legend.scale', { unit: length.unit })}
        </Box>
      </Legend>
    </Panel>
  );
}
