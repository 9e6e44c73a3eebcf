import { z } from 'zod';
import { messageSchema } from './message.ts';

export const inputIssueSchema = messageSchema
  .extend({
    field: z
      .string()
      .describe('Dotted path of the field, such as `section.bars.0.diameter`; empty for the whole file.'),
    file: z.string().optional().describe('Where the fault is in a file that the main one names.'),
    line: z.number().int().describe('From 1.'),
    column: z.number().int().describe('From 1.'),
  })
  .meta({ id: 'InputIssue' });

export type InputIssue = z.infer<typeof inputIssueSchema>;

/** A model that cannot be analysed, with every fault found in it. */
export class InputError extends Error {
  constructor(readonly issues: InputIssue[]) {
    super(issues.map((issue) => describeIssue(issue)).join('\n'));
    this.name = 'InputError';
  }
}

/** `beam.yaml:7:38: section.shape.width: must be…`, the form that editors and terminals link. */
export function describeIssue(issue: InputIssue, mainFile?: string): string {
  const file = issue.file ?? mainFile;
  const place = file === undefined ? issue.line > 0 && `line ${issue.line}` : `${file}:${issue.line}:${issue.column}`;
  return [place, issue.field, issue.message].filter(Boolean).join(': ');
}

/** An `InputError` as that of a named file. Any other fault stays as it is. */
export const namingFile = (file: string, fault: unknown): unknown =>
  fault instanceof InputError ? new InputError(fault.issues.map((issue) => ({ file, ...issue }))) : fault;

/** Marks the faults that `read` finds as those of a named file. */
export function inFile<T>(file: string, read: () => T): T {
  try {
    return read();
  } catch (fault) {
    throw namingFile(file, fault);
  }
}
