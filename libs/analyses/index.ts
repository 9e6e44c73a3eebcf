import { z } from 'zod';
import { isDeck } from '../model/deck/recognise.ts';
import { ModelDocument } from '../model/document.ts';
import { doubtfulUnits, MAX_DOUBTS } from '../model/doubts.ts';
import type { Fault } from '../model/faults.ts';
import { spelledChild, spelledName } from '../model/field-forms.ts';
import type { Message } from '../model/message.ts';
import { inputMessage } from '../model/messages.ts';
import type { InputError } from '../model/input-error.ts';
import { Refusal } from '../model/refusal.ts';
import { RESULT_VERSION } from '../model/result-version.ts';
import type { Analysis, Layout, Result, RunEvent, Step } from '../model/result.ts';
import { parseSpelled } from '../model/spelling.ts';
import type { TakeOff } from './kind.ts';
import { KINDS } from './registry.ts';
import { readDeck } from './solid/deck/read-deck.ts';
import { runSolid } from './solid/run.ts';

/** Raise it with every change that moves a result. */
export const SOLVER_VERSION = '0.1.0';

/** A model that has passed every check of its input. */
export interface Model {
  readonly kind: string;
  readonly name: string;
  /** The file's values as they were written, but with keys, options and bars as the schema spells them. Of a deck, its text. */
  readonly data: unknown;
  readonly start: () => Analysis;
  readonly takeOff: () => TakeOff;
}

const kindSchema = z.object({ kind: z.enum(Object.keys(KINDS)) });

function* withWarnings(analysis: Analysis, warnings: Message[]): Analysis {
  const outcome = yield* analysis;
  return warnings.length > 0 ? { ...outcome, warnings: [...warnings, ...outcome.warnings] } : outcome;
}

/** The model that a file's values describe, or their faults. */
export function checkModel(written: unknown): Model | Fault[] {
  const header = parseSpelled(kindSchema, written);
  if (Array.isArray(header)) {
    const isStudy = spelledName(String(spelledChild(written, 'kind')), ['study']);
    return isStudy ? [{ path: ['kind'], message: inputMessage('is-study') }] : header;
  }
  const kind = KINDS[header.value.kind];
  const parsed = parseSpelled(kind.schema, written);
  if (Array.isArray(parsed)) return parsed;
  const { value: input, spelled: data } = parsed;
  const faults = kind.findFaults(input);
  if (faults.length > 0) return faults;
  return { ...header.value, name: input.name, data, start: () => kind.run(input), takeOff: () => kind.takeOff(input) };
}

/** The model, whose results warn of what it says but its author is unlikely to have meant. */
export function withDoubts(model: Model, others: Message[] = []): Model {
  const doubts = () => [...others, ...doubtfulUnits(KINDS[model.kind].schema, model.data)];
  return { ...model, start: () => withWarnings(model.start(), doubts()) };
}

/** The model, whose run throws the error that `errorFor` makes in place of a `Refusal`. */
export function withPlaces(model: Model, errorFor: (faults: Fault[]) => InputError): Model {
  function* start(): Analysis {
    try {
      return yield* model.start();
    } catch (error) {
      throw error instanceof Refusal ? errorFor([error.fault]) : error;
    }
  }
  return { ...model, start };
}

function deckModel(source: string): Model {
  const { name, structure, errorFor } = readDeck(source);
  const data = { kind: 'solid', deck: source };
  // A deck says neither what its units are nor which material is concrete.
  const takeOff = () => ({ concreteVolume: NaN, steelMass: NaN });
  return withPlaces({ kind: 'solid', name, data, start: () => runSolid(structure), takeOff }, errorFor);
}

/**
 * Reads a YAML or JSON model, or an Abaqus-style deck. Throws an `InputError` that lists its faults, and so may the
 * first pull of its run.
 */
export function parseModel(source: string): Model {
  if (isDeck(source)) return deckModel(source);
  const document = new ModelDocument(source);
  const model = checkModel(document.data);
  if (Array.isArray(model)) throw document.errorFor(model);
  const commas = document.splitNumbers.filter(({ isLikely }) => isLikely).slice(0, MAX_DOUBTS);
  return withDoubts(
    withPlaces(model, (faults) => document.errorFor(faults)),
    commas.map(({ text, decimal }) => inputMessage('doubtful-comma', { text, decimal })),
  );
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
export function modelJsonSchema(): z.core.JSONSchema.JSONSchema {
  return z.toJSONSchema(z.union(Object.values(KINDS).map(({ schema }) => schema)), { io: 'input' });
}
