import { Box, Skeleton } from '@mantine/core';
import { useTranslations } from 'use-intl';
import { Histogram, LAYERS } from '../../plots/histogram.tsx';
import classes from '../../plots/plots.module.css';
import { BlockSwatch, Legend, LegendItem } from '../../result/legend.tsx';
import type { Answer } from '../use-review.ts';
import { useStudy } from '../use-study.ts';

export function Distributions({ answer }: { answer?: Answer }) {
  const t = useTranslations('study.histograms');
  const { columns } = useStudy().study.outline;
  return (
    <div>
      <Box ml={-12}>
        <Legend>
          {LAYERS.toReversed().map(([layer, colour]) => (
            <LegendItem key={layer} symbol={<BlockSwatch colour={colour} />}>
              {t(`layers.${layer}`)}
            </LegendItem>
          ))}
        </Legend>
      </Box>
      <div className={classes.histograms}>
        {columns.map((column) => {
          const histogram = answer?.review.histograms?.find((one) => one.column === column.id);
          return histogram ? (
            <Histogram key={column.id} column={column} histogram={histogram} />
          ) : (
            <Skeleton key={column.id} h={250} />
          );
        })}
      </div>
    </div>
  );
}
