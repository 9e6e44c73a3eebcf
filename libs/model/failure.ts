import { defineMessages, type Message } from './message.ts';

const TEMPLATES = {
  'time-limit': 'The run was stopped at its time limit of {seconds} s (ARMATURA_JOB_SECONDS).',
  'memory-limit': 'The run was stopped at its memory limit of {memoryMiB} MiB (ARMATURA_JOB_MEMORY_MIB).',
  stopped: 'The solver stopped: {cause}',
  crashed: "The solver's process ended with {cause}.",
  lost: "The solver's process was lost ({cause}).",
  abandoned: 'The run was started {count} times, and each time its worker stopped answering.',
  'study-abandoned': 'It was started {count} times, and each time its worker stopped answering.',
  'other-solver':
    'The study began with solver {then}, and this is {now}. Rows of two solvers are not mixed; start a copy of the study.',
} as const;

/** Why a run or a study broke down. Only the English text is stored, so a released template must not be reworded. */
export const failureMessage = defineMessages('failure', { ...TEMPLATES, other: '{cause}' });

/** The message that a stored text was made from. */
export function failureOf(message: string): Message {
  for (const [key, template] of Object.entries(TEMPLATES)) {
    const pattern = template.replace(/[.()]/g, '\\$&').replace(/\{(\w+)\}/g, '(?<$1>.*)');
    const groups = new RegExp(`^${pattern}$`, 's').exec(message)?.groups;
    if (!groups) continue;
    const params = Object.entries(groups).map(([name, text]) => [name, /^\d+$/.test(text) ? Number(text) : text]);
    return { code: `failure.${key}`, params: Object.fromEntries(params) as Message['params'], message };
  }
  return failureMessage('other', { cause: message });
}
