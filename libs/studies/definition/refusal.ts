import type { Fault, Path } from '../../model/faults.ts';
import type { Message } from '../../model/message.ts';

/** A fault in a study, on its way to the code that knows its line. */
export class Refusal extends Error {
  constructor(readonly fault: Fault) {
    super(fault.message.message);
  }
}

export function refuse(path: Path, message: Message): never {
  throw new Refusal({ path, message });
}
