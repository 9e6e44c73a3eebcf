import { setTimeout as sleep } from 'node:timers/promises';
import { StudyFile } from '../../../libs/studies/definition/study-file.ts';
import type { Review } from '../../../libs/studies/review/views.ts';
import type { StudyDetail } from '../../api/studies/studies.dto.ts';
import { EXIT, exitCodeOfStudy } from '../exit-codes.ts';
import { Progress } from '../run/progress.ts';
import { readAttachments } from '../study/attachments.ts';
import { gatherFindings } from '../study/findings.ts';
import { printFindings } from '../study/report.ts';
import { terminalWords } from '../terminal-words.ts';
import { printable, Refusal } from './refusal.ts';
import { idempotent, type RemoteApi } from './remote-api.ts';
import type { SubmitOptions } from './submit-options.ts';

const POLL_MS = 1000;
const ONLY_FOR_RUNS = ['model', 'base', 'message', 'tag', 'priority', 'summary', 'trace'] as const;

async function formOf(file: string, source: string): Promise<FormData> {
  const study = new StudyFile(source);
  const { model, table, files } = await readAttachments(study, file);
  const form = new FormData();
  form.set('study', new Blob([source]), 'study.yaml');
  if (model) form.append('files', new Blob([model]), study.references.modelFile);
  if (table) form.append('files', new Blob([table]), study.references.tableFile);
  for (const [name, bytes] of files) form.append('files', new Blob([bytes]), name);
  return form;
}

async function printOutcome(api: RemoteApi, started: StudyDetail, options: SubmitOptions): Promise<number> {
  const words = await terminalWords(options);
  const progress = new Progress(process.stderr, undefined, words.say('solving'));
  const path = `/studies/${started.id}`;
  let study = started;
  while (study.finishedAt === null) {
    await sleep(POLL_MS);
    study = await api.json<StudyDetail>(path);
    progress.update(study.done / Math.max(study.size, 1));
  }
  progress.clear();
  if (study.status !== 'completed') throw new Refusal(study.error ?? 'The study was cancelled.', EXIT.fault);
  const ask = (query: object) => api.json<Review>(`${path}/review`, { method: 'POST', body: JSON.stringify(query) });
  printFindings(words, await gatherFindings(study, ask), options);
  return exitCodeOfStudy(study.conclusion);
}

/** `armatura submit` of a study; returns the exit code. */
export async function submitStudy(api: RemoteApi, file: string, source: string, options: SubmitOptions) {
  const unfit = ONLY_FOR_RUNS.find((option) => options[option] !== undefined);
  if (unfit) throw new Refusal(`--${unfit} is for a model, and this is a study.`);
  const request = { method: 'POST', body: await formOf(file, source), headers: idempotent(options.key) };
  const study = await api.json<StudyDetail>(`/projects/${(await api.project(options.project)).id}/studies`, request);
  console.error(printable(`${study.name}: ${api.credentials.url}/study/?id=${study.id}`));
  if (options.wait) return printOutcome(api, study, options);
  console.log(options.json ? JSON.stringify(study) : study.id);
  return EXIT.done;
}
