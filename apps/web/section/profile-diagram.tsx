import classes from '../drawing/drawing.module.css';
import { LabelSet } from '../drawing/label-set.tsx';
import { textWidth } from '../../../libs/presentation/drawing/labels.ts';
import { polyline } from '../../../libs/presentation/drawing/polyline.ts';
import type { Range } from '../../../libs/presentation/drawing/range.ts';

/** Room either side for a figure. */
const PADDING = 48;

export interface Ordinate {
  /** In pixels. */
  y: number;
  value: number;
}

interface Props {
  id: string;
  title: string;
  left: number;
  width: number;
  /** The pixels of the title's line, and of the section's two extreme fibres. */
  titleAt: number;
  between: number[];
  /** Over the run. */
  range: Range;
  /** Each is a filled diagram. */
  areas?: Ordinate[][];
  /** Each is a line from the base. */
  pins?: Ordinate[];
  /** In order of importance. */
  labelled: Ordinate[];
  write: (value: number) => string;
}

export const signColour = (value: number) =>
  value > 0 ? 'var(--tension)' : value < 0 ? 'var(--accent)' : 'var(--steel)';

/** The same line, with a point wherever it crosses zero. */
const withZeros = (line: Ordinate[]) =>
  line.flatMap((next, i) => {
    const last = line[i - 1];
    if (i === 0 || last.value * next.value >= 0) return [next];
    return [{ y: last.y + ((next.y - last.y) * last.value) / (last.value - next.value), value: 0 }, next];
  });

/** Broken at the first space past its middle. */
function inTwoLines(title: string): string[] {
  const at = title.indexOf(' ', title.length / 2 - 2);
  return at < 0 ? [title] : [title.slice(0, at), title.slice(at + 1)];
}

export function ProfileDiagram(props: Props) {
  const { id, title, left, width, titleAt, between, range, areas = [], pins = [], labelled, write } = props;
  const span = range.max - range.min;
  const perUnit = span > 1e-9 ? (width - 2 * PADDING) / span : 0;
  const base = perUnit > 0 ? PADDING - range.min * perUnit : width / 2;
  const toX = (value: number) => base + value * perUnit;
  const side = (line: Ordinate[], sign: number) =>
    `${polyline([[base, line[0].y], ...withZeros(line).map(({ y, value }) => [toX(sign * value > 0 ? value : 0), y]), [base, line[line.length - 1].y]])}Z`;
  const labels = labelled.map(({ y, value }) => {
    const text = write(value);
    return { x: toX(value) + (value < 0 ? -1 : 1) * (textWidth(text) / 2 + 6), y: y + 4, text };
  });

  return (
    <g transform={`translate(${left} 0)`} data-diagram={id}>
      {(textWidth(title) > width - 4 ? inTwoLines(title) : [title]).map((line, i, lines) => (
        <text key={i} className={classes.title} x={width / 2} y={titleAt + 14 * (i + 1 - lines.length)}>
          {line}
        </text>
      ))}
      {areas.map((line, i) =>
        [-1, 1].map((sign) => (
          <path key={`${i} ${sign}`} className={classes.area} color={signColour(sign)} d={side(line, sign)} />
        )),
      )}
      <path className={classes.base} d={`M${base} ${between[0]}V${between[1]}`} />
      {pins.map(({ y, value }, i) => (
        <g key={i} fill={signColour(value)} stroke={signColour(value)}>
          <path d={`M${base} ${y}H${toX(value)}`} strokeWidth={1.6} />
          <circle cx={toX(value)} cy={y} r={2.2} />
        </g>
      ))}
      <LabelSet plated labels={labels} width={width} colour="var(--ink)" />
    </g>
  );
}
