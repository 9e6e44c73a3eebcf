import { Group } from '@mantine/core';
import { useFormatter, useTranslations } from 'use-intl';
import { type Counts, type State, STATES } from '../../../libs/studies/rows.ts';

interface Look {
  colour: string;
  /** From the centre of a mark. */
  path: string;
  filled?: boolean;
  /** Of a line. */
  dash?: string;
}

const DISC = 'm-2.6 0a2.6 2.6 0 1 0 5.2 0a2.6 2.6 0 1 0 -5.2 0';

/** Each state has a shape as well as a colour. */
export const STATE_LOOKS: Record<State, Look> = {
  passed: { colour: 'var(--pass)', path: DISC, filled: true },
  failed: { colour: 'var(--fail)', path: 'm-2.4 -2.4l4.8 4.8m0 -4.8l-4.8 4.8', dash: '5 3' },
  unchecked: { colour: 'var(--accent)', path: DISC, dash: '14 2' },
  'not-converged': { colour: 'var(--caution)', path: 'm0 -3.4l3.4 6h-6.8z', filled: true, dash: '1.5 2' },
  invalid: { colour: 'var(--yield)', path: 'm-2.5 -2.5h5v5h-5z', dash: '7 2 1.5 2' },
  excluded: { colour: 'var(--ink-muted)', path: 'm-3 0h6', dash: '1.5 5' },
  broken: { colour: 'var(--ink)', path: 'm0 -3.5l3.5 3.5l-3.5 3.5l-3.5 -3.5z', filled: true, dash: '3 3' },
};

export const totalOf = (counts: Counts) => STATES.reduce((sum, state) => sum + counts[state], 0);

export function StateSymbol({ state }: { state: State }) {
  const { colour, path, filled } = STATE_LOOKS[state];
  return (
    <svg width={12} height={12} viewBox="-4.2 -4.2 8.4 8.4" aria-hidden style={{ flex: 'none' }}>
      <path d={`M0 0${path}`} fill={filled ? colour : 'none'} stroke={colour} strokeWidth={filled ? 0.6 : 1.2} />
    </svg>
  );
}

export function StateLabel({ state, count }: { state: State; count?: number }) {
  const t = useTranslations('study.states');
  const format = useFormatter();
  return (
    <Group component="span" gap={5} wrap="nowrap" style={{ whiteSpace: 'nowrap' }}>
      <StateSymbol state={state} />
      {t(state)} {count !== undefined && <b style={{ fontWeight: 600 }}>{format.number(count)}</b>}
    </Group>
  );
}

export function StateTally({ counts }: { counts: Counts }) {
  return (
    <Group gap="0 12px" fz="xs">
      {STATES.filter((state) => counts[state] > 0).map((state) => (
        <StateLabel key={state} state={state} count={counts[state]} />
      ))}
    </Group>
  );
}
