import { Box } from '@mantine/core';
import type { ReactNode } from 'react';
import classes from '../result/summary.module.css';
import { ColumnName } from './column-name.tsx';

export interface Figure {
  name: string;
  value: ReactNode;
  note?: ReactNode;
}

export function Figures({ figures }: { figures: Figure[] }) {
  return (
    <Box
      component="dl"
      className={classes.summary}
      style={{ gridTemplateColumns: 'repeat(auto-fit, minmax(150px, 1fr))', overflowWrap: 'anywhere' }}
    >
      {figures.map(({ name, value, note }, i) => (
        <div key={i} data-figure={name}>
          <dt>
            <ColumnName text={name} />
          </dt>
          <dd>{value}</dd>
          {note && <dd className={classes.note}>{note}</dd>}
        </div>
      ))}
    </Box>
  );
}
