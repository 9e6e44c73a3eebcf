import type { Fault } from './faults.ts';

/** Bad input that shows only once a run has begun, such as a structure that is free to move. Thrown before the layout. */
export class Refusal extends Error {
  constructor(readonly fault: Fault) {
    super([fault.path.join('.'), fault.message.message].filter(Boolean).join(': '));
    this.name = 'Refusal';
  }
}
