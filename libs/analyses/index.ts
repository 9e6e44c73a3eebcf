import { z } from 'zod';
import { ModelDocument } from '../model/document.ts';
import { type Fault, PARSE_OPTIONS, toFaults } from '../model/faults.ts';
import { inputMessage } from '../model/messages.ts';
import { RESULT_VERSION, type Analysis, type Layout, type Result, type RunEvent, type Step } from '../model/result.ts';
import type { TakeOff } from './kind.ts';
import { KINDS } from './registry.ts';

/** Raise it with every change that moves a result. */
export const SOLVER_VERSION = '0.1.0';

/** A model that has passed every check of its input. */
export interface Model {
  readonly kind: string;
  readonly name: string;
  /** The file's values as they were written. */
  readonly data: unknown;
  readonly start: () => Analysis;
  readonly takeOff: () => TakeOff;
}

const kindSchema = z.object({ kind: z.enum(Object.keys(KINDS)) });

/** The model that a file's values describe, or their faults. */
export function checkModel(data: unknown): Model | Fault[] {
  const header = kindSchema.safeParse(data, PARSE_OPTIONS);
  if (!header.success) {
    const isStudy = header.error.issues[0].input === 'study';
    return isStudy ? [{ path: ['kind'], message: inputMessage('is-study') }] : toFaults(header.error.issues);
  }
  const kind = KINDS[header.data.kind];
  const { data: input, error } = kind.schema.safeParse(data, PARSE_OPTIONS);
  if (error) return toFaults(error.issues);
  const faults = kind.findFaults(input);
  if (faults.length > 0) return faults;
  return { ...header.data, name: input.name, data, start: () => kind.run(input), takeOff: () => kind.takeOff(input) };
}

/** Reads a YAML or JSON model. Throws an `InputError` that lists its faults. */
export function parseModel(source: string): Model {
  const document = new ModelDocument(source);
  const model = checkModel(document.data);
  if (Array.isArray(model)) throw document.errorFor(model);
  return model;
}

export function startAnalysis(model: Model): Analysis {
  return model.start();
}

/** Solves a model to its end. `onProgress` gets fractions from 0 to 1. */
export function analyse(model: Model, onProgress?: (progress: number) => void): Result {
  const analysis = startAnalysis(model);
  const steps: Step[] = [];
  const events: RunEvent[] = [];
  let layout: Layout | undefined;
  for (;;) {
    const { done, value } = analysis.next();
    if (done) {
      const { kind, name } = model;
      return {
        version: RESULT_VERSION,
        solverVersion: SOLVER_VERSION,
        kind,
        name,
        ...value,
        events,
        layout: layout!,
        steps,
      };
    }
    if (value.type === 'layout') layout = value.layout;
    else onProgress?.(value.progress);
    if (value.type === 'step') {
      steps.push(value.step);
      events.push(...value.events);
    }
  }
}

/** The JSON Schema of a model file. */
export function modelJsonSchema(): object {
  return z.toJSONSchema(z.union(Object.values(KINDS).map(({ schema }) => schema)), { io: 'input' });
}
