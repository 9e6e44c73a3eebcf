import type { Step } from '../../model/result.ts';
import { streamZip } from '../sheets/zip.ts';
import { gridWriter, type MeshedResult } from './grid.ts';

/** One step of a meshed result as a VTK unstructured grid; by default the last. */
export function writeVtu(result: MeshedResult & { steps: Step[] }, index?: number): Uint8Array {
  const step = index === undefined ? result.steps.at(-1) : result.steps.find((one) => one.index === index);
  if (!step) throw new RangeError(`The result has no step ${index ?? 'at all'}.`);
  return Buffer.from([...gridWriter(result)(step)].join(''));
}

/** A zip archive with a file for each step, and `steps.pvd`, which plays them. One step is in memory at a time. */
export function streamVtuSeries(result: MeshedResult, steps: AsyncIterable<Step> | Step[]): AsyncGenerator<Buffer> {
  const write = gridWriter(result);
  async function* parts(): AsyncGenerator<[string, Iterable<string>]> {
    const sets: string[] = [];
    for await (const step of steps) {
      const file = `step-${String(step.index).padStart(4, '0')}.vtu`;
      sets.push(`<DataSet timestep="${step.index}" part="0" file="${file}"/>\n`);
      yield [file, write(step)];
    }
    const head = '<?xml version="1.0"?>\n<VTKFile type="Collection" version="1.0">\n<Collection>\n';
    yield ['steps.pvd', [`${head}${sets.join('')}</Collection>\n</VTKFile>\n`]];
  }
  return streamZip(parts());
}
