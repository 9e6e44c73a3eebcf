import { wholeMachine } from '../../../libs/machine/node-machine.ts';
import { useMachine } from '../../../libs/numerics/sparse/machine.ts';

/** Gives the sparse solver this machine's memory and `count` threads: by default ARMATURA_THREADS, or all cores. */
export function useThreads(count?: number): void {
  useMachine(wholeMachine(count));
}
