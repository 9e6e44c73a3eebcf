import classes from '../../plots/plots.module.css';

interface Props {
  /** From 0 to 1. */
  value: number;
  interval?: [number, number] | null;
}

const percent = (part: number) => 100 * Math.min(Math.max(part, 0), 1);

/** A share as a bar, with its interval as whiskers. The figures stand beside it. */
export function IndexBar({ value, interval }: Props) {
  const [from, to] = interval?.map(percent) ?? [];
  return (
    <div className={classes.track} aria-hidden>
      <div style={{ inset: '0 auto 0 0', width: `${percent(value)}%`, background: 'var(--mantine-color-blue-5)' }} />
      {interval && (
        <div
          style={{
            inset: `2px ${100 - to}% 2px ${from}%`,
            borderInline: '1px solid var(--ink)',
            background: 'linear-gradient(var(--ink), var(--ink)) center / 100% 1px no-repeat',
          }}
        />
      )}
    </div>
  );
}
