import { changesBetween } from '../../../libs/model/difference.ts';
import { InputError, type InputIssue } from '../../../libs/model/input-error.ts';
import { answerRequests } from '../../../libs/sandbox/answer-requests.ts';
import { studyReading } from '../studies/study-reading.ts';
import { checkModelFile } from './check-model-file.ts';

const tasks = {
  check: checkModelFile,
  changesBetween,
  ...studyReading,
};

export type Tasks = typeof tasks;
export interface ReaderRequest {
  task: keyof Tasks;
  args: unknown[];
}
export type ReaderReply = { value: unknown } | { issues: InputIssue[] };

answerRequests(({ task, args }: ReaderRequest): ReaderReply => {
  try {
    return { value: (tasks[task] as (...args: unknown[]) => unknown)(...args) };
  } catch (fault) {
    if (fault instanceof InputError) return { issues: fault.issues };
    throw fault;
  }
});
