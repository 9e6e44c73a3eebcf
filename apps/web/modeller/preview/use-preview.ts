import { useDebouncedValue } from '@mantine/hooks';
import { useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { checkQuery, solveQuery } from '../solver/queries.ts';

const PAUSE_MS = 250;

function useLast<T>(value: T | undefined): T | undefined {
  const [last, setLast] = useState(value);
  if (value !== undefined && value !== last) setLast(value);
  return value ?? last;
}

export type PreviewState = 'current' | 'solving' | 'faulty' | 'too-long' | 'broken';

/** Checks and solves a text as it is typed. Only `check` and the state `current` speak of this very text. */
export function usePreview(text: string) {
  const [rested] = useDebouncedValue(text, PAUSE_MS);
  const checking = useQuery({ ...checkQuery(text), enabled: text === rested });
  const check = checking.data;
  const solving = useQuery({ ...solveQuery(text), enabled: check?.valid === true && check.previewed });
  const lastCheck = useLast(check);
  const lastValid = useLast(check?.valid ? check : undefined);
  const solved = useLast(solving.data === 'too-long' ? undefined : solving.data);
  const error = checking.error ?? solving.error;

  function stateOf(): PreviewState {
    if (error) return 'broken';
    if (solving.data) return solving.data === 'too-long' ? 'too-long' : 'current';
    return lastCheck?.valid === false ? 'faulty' : 'solving';
  }
  return { check, lastCheck, lastValid, solved, error, state: stateOf() };
}

export type Preview = ReturnType<typeof usePreview>;
