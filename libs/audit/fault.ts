import { z } from 'zod';
import { defineMessages, type Message } from '../model/message.ts';

const TEXTS = {
  changed: 'Record {seq} was changed.',
  removed: 'Record {seq} was removed.',
  reordered: 'Record {seq} is out of order.',
  inserted: 'A record was inserted in the place of record {seq}.',
  cut: 'The log was cut off: record {seq} and all after it are missing.',
  replaced: 'Record {seq} is not the one that was signed as the head.',
  forged: 'Record {seq} was not written by Armatura.',
  unvouched: 'Record {seq} reports a run that disagrees with its revision, its stored outcome or an earlier record.',
  'against-rules': 'Record {seq} breaks the rules of review.',
  'input-changed': 'The model text of record {seq} was changed or removed.',
  'outcome-changed': 'The stored result of record {seq} was changed or removed.',
  'bad-head': 'The head is damaged, or was signed with another key.',
  'wrong-key': 'The bundle was signed with another key than the pinned one.',
} as const;

export type FaultCode = keyof typeof TEXTS;

export const faultSchema = z
  .object({
    code: z.enum(Object.keys(TEXTS) as FaultCode[]),
    seq: z.number().int().nullable().describe('The first record that is affected.'),
    message: z.string(),
  })
  .meta({ id: 'AuditFault' });

export type Fault = z.infer<typeof faultSchema>;

const auditMessage = defineMessages('audit', TEXTS);

/** The fault as a message that can be translated. */
export const faultMessage = ({ code, seq }: Pick<Fault, 'code' | 'seq'>): Message =>
  auditMessage(code, { seq: seq ?? '' });

export function fault(code: FaultCode, seq: number | null = null): Fault {
  return { code, seq, message: faultMessage({ code, seq }).message };
}
