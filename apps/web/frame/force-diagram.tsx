import { diagramMarks, type DiagramScene } from '../../../libs/presentation/frame/diagram-marks.ts';
import classes from '../drawing/drawing.module.css';
import { useNumbers } from '../i18n/use-numbers.ts';
import { axesPath } from './member-lines.tsx';
import { SheetLabels } from './sheet-labels.tsx';

/** Diagrams lower than this many pixels would be hidden by their figures, and get only a few. */
const CROWDED = { reach: 24, labels: 6 };

export function ForceDiagram({ unit, ...scene }: DiagramScene & { unit: string }) {
  const { geometry, pose, projection, force, series, reach } = scene;
  const { drawn, labels } = diagramMarks(scene, useNumbers().scale(unit));
  return (
    <g data-diagram={force}>
      {drawn.map(({ colour, d }, i) => (
        <path key={i} className={classes.area} color={colour} d={d} />
      ))}
      <path className={classes.base} d={axesPath(geometry, pose)} />
      <SheetLabels
        most={reach < CROWDED.reach ? CROWDED.labels : undefined}
        labels={labels}
        size={projection}
        colour={series.length === 1 ? series[0].colour : 'var(--ink)'}
      />
    </g>
  );
}
