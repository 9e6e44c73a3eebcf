import { isDeck } from '../../../libs/model/deck/recognise.ts';
import type { Result } from '../../../libs/model/result.ts';
import { isStudy } from '../../../libs/studies/definition/study-file.ts';
import type { RunSummary } from '../../api/runs/runs.dto.ts';
import { EXIT, exitCodeOf } from '../exit-codes.ts';
import { withModelFile } from '../run/model-file.ts';
import { printJson } from '../run/print-json.ts';
import { Progress } from '../run/progress.ts';
import { report } from '../run/report.ts';
import { selfContained } from '../run/self-contained.ts';
import { terminalWords } from '../terminal-words.ts';
import { awaitEnd } from './await-end.ts';
import { findCredentials } from './credentials.ts';
import { printable, Refusal } from './refusal.ts';
import { idempotent, RemoteApi, withQuery } from './remote-api.ts';
import type { SubmitOptions } from './submit-options.ts';

async function send(api: RemoteApi, source: string, options: SubmitOptions): Promise<RunSummary> {
  const { project, model, base, message, tag, priority, reuse } = options;
  if ((model === undefined) !== (base === undefined)) throw new Refusal('--model and --base go together.');
  const headers = idempotent(options.key);
  const owner = model ? `/models/${encodeURIComponent(model)}` : `/projects/${(await api.project(project)).id}`;
  const path = withQuery(`${owner}/runs`, { base, message, tag, priority, reuse });
  return api.json(path, { method: 'POST', body: source, headers });
}

async function printOutcome(api: RemoteApi, submitted: RunSummary, options: SubmitOptions): Promise<number> {
  const words = await terminalWords(options);
  const progress = new Progress(process.stderr, undefined, words.say('solving'));
  const run = await awaitEnd(api, submitted.id, (now) => now.status === 'running' && progress.update(now.progress));
  progress.clear();
  if (run.status === 'cancelled' || run.status === 'failed') {
    if (options.json) console.log(JSON.stringify({ run, status: run.status }));
    throw new Refusal(run.error === null ? 'The run was cancelled.' : `The run broke down: ${run.error}`, EXIT.fault);
  }
  const result = await api.json<Result>(`/runs/${run.id}/result`);
  if (options.json) printJson({ run, ...result }, !options.summary);
  else process.stdout.write(report(words, result, options.trace).split('\n').map(printable).join('\n'));
  return exitCodeOf(result);
}

/** `armatura submit`; returns the exit code. */
export async function submit(file: string, options: SubmitOptions): Promise<number> {
  const api = new RemoteApi(findCredentials());
  const run = await withModelFile<RunSummary | number>(
    file,
    async (source) => {
      if (isDeck(source) || !isStudy(source)) return send(api, await selfContained(source, file), options);
      return (await import('./submit-study.ts')).submitStudy(api, file, source, options);
    },
    options,
  );
  if (typeof run !== 'object') return run ?? EXIT.badInput;
  console.error(printable(`${run.name}, revision ${run.revision}: ${api.runAddress(run.id)}`));
  if (run.reusedFrom) {
    console.error(`Reused the result of run ${run.reusedFrom}, of an identical model. --no-reuse solves it anew.`);
  }
  if (options.wait) return printOutcome(api, run, options);
  console.log(options.json ? JSON.stringify(run) : run.id);
  return EXIT.done;
}
