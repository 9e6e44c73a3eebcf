import type { Step } from '../../../libs/model/result.ts';
import classes from '../drawing/drawing.module.css';
import { LabelSet } from '../drawing/label-set.tsx';
import { polyline } from '../../../libs/presentation/drawing/polyline.ts';
import type { Range } from '../../../libs/presentation/drawing/range.ts';
import { useNumbers } from '../i18n/use-numbers.ts';
import type { LayoutOf } from '../result/viewer.ts';
import type { Sheet } from '../../../libs/presentation/beam/sheet.ts';
import { peaks } from '../../../libs/presentation/beam/stations.ts';

/** Below this a force in kN or kN·m is round-off, and must not be blown up to fill the diagram. */
const NEGLIGIBLE = 1e-4;
const PADDING = 20;

interface Props {
  field: string;
  /** Sagging moments hang down, which puts every moment on the tension side. */
  positive: 'up' | 'down';
  colour: string;
  height: number;
  /** Of the field over the run. */
  range: Range;
  layout: LayoutOf<'beam'>;
  step: Step;
  sheet: Sheet;
  cut: number;
}

export function ForceDiagram({ field, positive, colour, height, range, layout, step, sheet, cut }: Props) {
  const scale = useNumbers().scale(layout.fields[field].unit);
  const { stations } = layout.points;
  const values = step.fields[field];
  const title = scale.heading(field);
  const { toPixel } = sheet;

  const span = range.max - range.min;
  const perUnit = span > NEGLIGIBLE ? height / span : 0;
  const axis = PADDING + (positive === 'down' ? -range.min : range.max) * perUnit;
  const y = (value: number) => axis + (positive === 'down' ? value : -value) * perUnit;
  const [left, right] = [toPixel(0), toPixel(layout.geometry.length)];
  const outline = [[left, axis], ...stations.map((x, i) => [toPixel(x), y(values[i])]), [right, axis]];
  const labels = peaks(stations, values, Math.max(NEGLIGIBLE, 1e-4 * span)).map(({ x, value }) => ({
    x: toPixel(x),
    y: y(value) + (y(value) > axis ? 13 : -5),
    text: scale.number(value),
  }));
  const full = height + 2 * PADDING;
  const verticals = (places: number[]) => places.map((x) => `M${toPixel(x)} 0V${full}`).join('');

  return (
    <div className={classes.diagram}>
      <div className={classes.caption}>{title}</div>
      <svg role="img" aria-label={title} width={sheet.width} height={full}>
        <path className={classes.grid} d={verticals(layout.geometry.supports.map(({ x }) => x))} />
        <path className={classes.cut} d={verticals([cut])} />
        <path
          d={polyline(outline)}
          fill={colour}
          fillOpacity={0.13}
          stroke={colour}
          strokeWidth={1.4}
          strokeLinejoin="round"
        />
        <path className={classes.dimension} d={`M${left} ${axis}H${right}`} />
        <LabelSet labels={labels} width={sheet.width} colour={colour} />
      </svg>
    </div>
  );
}
