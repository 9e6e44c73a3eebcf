import type { RunEvent, Step } from '../model/result.ts';
import { packFields, unpackFields } from './field-packing.ts';

/** A step as it is stored. Solver threads pack their own steps, so this file loads no database code. */
export interface PackedStep {
  index: number;
  summary: string;
  events: string | null;
  fields: Uint8Array<ArrayBuffer>;
}

export type StoredStep = { summary: string; fields: Uint8Array };

export function packStep({ fields, ...summary }: Step, events: RunEvent[]): PackedStep {
  return {
    index: summary.index,
    summary: JSON.stringify(summary),
    events: events.length > 0 ? JSON.stringify(events) : null,
    fields: packFields(fields),
  };
}

export function unpackSummary(row: Pick<PackedStep, 'summary'>): Omit<Step, 'fields'> {
  return JSON.parse(row.summary) as Omit<Step, 'fields'>;
}

export function unpackStep(row: StoredStep): Step {
  return { ...unpackSummary(row), fields: unpackFields(row.fields) };
}

/** The media type of a step as it travels: its summary, a line feed and its packed fields. */
export const PACKED_STEP_TYPE = 'application/vnd.armatura.step';

export function readSentStep(bytes: Uint8Array): Step {
  const end = bytes.indexOf(0x0a);
  return unpackStep({ summary: new TextDecoder().decode(bytes.subarray(0, end)), fields: bytes.subarray(end + 1) });
}
