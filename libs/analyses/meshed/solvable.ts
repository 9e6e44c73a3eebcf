import type { Assembly } from '../../fem/assembly/assembly.ts';
import type { Fault } from '../../model/faults.ts';
import { defineMessages } from '../../model/message.ts';
import { Refusal } from '../../model/refusal.ts';
import { TooLarge } from '../../numerics/sparse/sparse-matrix.ts';

const solvableMessage = defineMessages('solvable', {
  'too-large':
    'the model has {unknowns} unknowns, whose matrix needs {needed} MiB, and {allowed} MiB are allowed; make the mesh coarser, or use symmetry',
});

const MIB = 2 ** 20;

/** The assembly, factorised. Throws a `Refusal` if it is too large, or if a slot, which `describe` names, is free to move. */
export function assembled(make: () => Assembly, describe: (slot: number) => Fault): Assembly {
  try {
    const assembly = make();
    const free = assembly.findMechanism();
    if (free !== undefined) throw new Refusal(describe(free));
    return assembly;
  } catch (error) {
    if (!(error instanceof TooLarge)) throw error;
    const [needed, allowed] = [Math.ceil(error.neededBytes / MIB), Math.floor(error.allowedBytes / MIB)];
    throw new Refusal({
      path: [],
      message: solvableMessage('too-large', { unknowns: error.unknowns, needed, allowed }),
    });
  }
}
