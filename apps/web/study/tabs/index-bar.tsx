interface Props {
  /** From 0 to 1. */
  value: number;
  interval?: [number, number] | null;
}

const percent = (part: number) => `${100 * Math.min(Math.max(part, 0), 1)}%`;

/** A share as a bar, with its interval as whiskers. The figures stand beside it. */
export function IndexBar({ value, interval }: Props) {
  const ends = interval?.map(percent);
  return (
    <svg width="100%" height={14} display="block" overflow="visible" aria-hidden>
      <rect width="100%" height={14} fill="var(--concrete)" />
      <rect width={percent(value)} height={14} fill="var(--mantine-color-blue-5)" />
      {ends && (
        <g stroke="var(--ink)">
          <line x1={ends[0]} x2={ends[1]} y1={7} y2={7} />
          {ends.map((x, i) => (
            <line key={i} x1={x} x2={x} y1={2} y2={12} />
          ))}
        </g>
      )}
    </svg>
  );
}
