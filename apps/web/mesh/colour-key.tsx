import type { ReactNode } from 'react';
import { textWidth } from '../../../libs/presentation/drawing/labels.ts';
import type { Scene } from '../../../libs/presentation/mesh/scene.ts';
import { BlockSwatch, Legend, LegendItem, LineSwatch } from '../result/legend.tsx';
import classes from './mesh.module.css';

const BAND = { width: 14, height: 24 };
const LEAST_WIDTH = 76;

/** It keeps its room when there are no bands, so that the mesh stays where it is. */
export function ColourBar({ scene: { bands, ticks, title } }: { scene: Scene }) {
  const colours = bands?.colours.slice(1, -1).toReversed() ?? [];
  const width = Math.max(LEAST_WIDTH, ...ticks.map((tick) => BAND.width + 18 + textWidth(tick)));
  return (
    <svg
      className={classes.bar}
      width={width}
      height={BAND.height * colours.length + 20}
      role="img"
      aria-hidden={!bands}
      aria-label={`${title}: ${ticks[0]} … ${ticks.at(-1)}`}
      data-testid="colour-bar"
    >
      {colours.map((fill, at) => (
        <rect
          key={at}
          x={1}
          y={10 + BAND.height * at}
          {...BAND}
          fill={fill}
          stroke="var(--ink-faint)"
          strokeWidth={0.5}
        />
      ))}
      {ticks.toReversed().map((tick, at) => (
        <text key={at} className={classes.tick} x={BAND.width + 7} y={14 + BAND.height * at}>
          {tick}
        </text>
      ))}
    </svg>
  );
}

export function ColourKey({ scene: { entries }, children }: { scene: Scene; children?: ReactNode }) {
  return (
    <Legend>
      {entries.map(({ label, colour, width }, at) => (
        <LegendItem key={at} symbol={width ? <LineSwatch {...{ colour, width }} /> : <BlockSwatch colour={colour} />}>
          {label}
        </LegendItem>
      ))}
      {children}
    </Legend>
  );
}
