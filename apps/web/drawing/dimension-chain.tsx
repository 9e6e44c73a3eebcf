import { useNumbers } from '../i18n/use-numbers.ts';
import classes from './drawing.module.css';
import { textWidth } from '../../../libs/presentation/drawing/labels.ts';

interface Props {
  /** Ascending, in mm. */
  places: number[];
  toPixel: (place: number) => number;
  at: number;
}

/** A horizontal dimension line; turn its group for a vertical one. */
export function DimensionChain({ places, toPixel, at }: Props) {
  const numbers = useNumbers();
  // Only millimetres go without saying on a drawing.
  const write = (value: number) =>
    numbers.scale('mm').factor === 1 ? numbers.number(value) : numbers.quantity({ value, unit: 'mm' });
  const pixels = places.map(toPixel);
  const ticks = pixels.map((x) => `M${x} ${at - 5}v10M${x - 3} ${at + 3}l6-6`).join('');
  return (
    <g>
      <path className={classes.dimension} d={`M${pixels[0]} ${at}H${pixels.at(-1)}${ticks}`} />
      {places.slice(1).map((place, i) => {
        const text = write(place - places[i]);
        const fits = places.length === 2 || Math.abs(pixels[i + 1] - pixels[i]) > textWidth(text) + 8;
        return (
          fits && (
            <text key={i} className={classes.size} x={(pixels[i] + pixels[i + 1]) / 2} y={at - 5}>
              {text}
            </text>
          )
        );
      })}
    </g>
  );
}
