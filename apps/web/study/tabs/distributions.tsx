import { Skeleton } from '@mantine/core';
import { Histogram } from '../../plots/histogram.tsx';
import classes from '../../plots/plots.module.css';
import type { Answer } from '../use-review.ts';
import { useStudy } from '../use-study.ts';

export function Distributions({ answer }: { answer?: Answer }) {
  const { columns } = useStudy().study.outline;
  return (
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
  );
}
