import { Box } from '@mantine/core';
import { useTranslations } from 'use-intl';
import classes from '../drawing/drawing.module.css';
import { useNumbers } from '../i18n/use-numbers.ts';
import { EventIcon } from '../result/event-symbol.tsx';
import { Legend, LegendItem } from '../result/legend.tsx';
import { crackStroke, WIDTH_BOUNDS } from '../../../libs/presentation/beam/cracks.ts';

export function CrackLegend({ magnified }: { magnified: number }) {
  const t = useTranslations('beam.legend');
  const numbers = useNumbers();
  const length = numbers.scale('mm');
  const bounds = WIDTH_BOUNDS.map(length.number);
  const labels = [...bounds.map((bound) => t('upTo', { bound })), t('over', { bound: bounds[bounds.length - 1] })];
  return (
    <Legend>
      <span>{t('width', { unit: length.unit })}</span>
      {labels.map((label, level) => (
        <LegendItem
          key={level}
          symbol={
            <svg width={4} height={12}>
              <path d="M2 0v12" {...crackStroke(level)} />
            </svg>
          }
        >
          {label}
        </LegendItem>
      ))}
      <LegendItem
        symbol={
          <svg width={4} height={12}>
            <path d="M2 0v12" className={classes.closed} />
          </svg>
        }
      >
        {t('closed')}
      </LegendItem>
      <LegendItem symbol={<EventIcon type="yield" />}>{t('yielded')}</LegendItem>
      <LegendItem
        symbol={
          <svg width={8} height={8}>
            <circle className={classes.gauge} cx={4} cy={4} r={2.6} />
          </svg>
        }
      >
        <span title={t('gaugeHint')}>{t('gauge')}</span>
      </LegendItem>
      <Box ml="auto">{t('scale', { unit: length.unit, factor: numbers.number(magnified) })}</Box>
    </Legend>
  );
}
