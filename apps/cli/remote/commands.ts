import { type Command, Option } from 'commander';
import { withPreferences } from '../preference-options.ts';
import { wholeNumber } from '../whole-number.ts';
import { EXPORT_FORMATS } from './export-formats.ts';
import type { ExportOptions } from './export-run.ts';
import type { ListOptions } from './list-runs.ts';
import type { SubmitOptions } from './submit-options.ts';

const PROJECT = [
  '--project <project>',
  'the name or id of a project (ARMATURA_PROJECT, or that of the login)',
] as const;

const collect = (value: string, earlier: string[] = []) => [...earlier, value];

/** The commands that call a server. */
export function addRemoteCommands(program: Command): void {
  program
    .command('login')
    .description('keep an API token for a server; it is asked for, or read from standard input')
    .argument('<url>', 'the address of the dashboard')
    .option('--project <project>', 'the name or id of the project to work in')
    .option('--json', 'print the login as JSON, without the token')
    .action(async (url: string, options: { project?: string; json?: boolean }) => {
      await (await import('./login.ts')).login(url, options);
    });

  program
    .command('logout')
    .description('forget the token that login kept')
    .action(async () => (await import('./credentials.ts')).forgetLogin());

  withPreferences(program.command('submit'))
    .description('send a model or a study to the server, and print the id of its run or study')
    .argument('<file>', 'a YAML or JSON model or study; - reads standard input')
    .option(...PROJECT)
    .option('--model <id>', 'save the file as a revision of this model')
    .option('--base <number>', 'with --model: the revision that the file was edited from')
    .option('-m, --message <text>', 'what was changed, and why')
    .option('--tag <tag>', 'tag the run; may be repeated', collect)
    .addOption(new Option('--priority <priority>', 'its place in the queue').choices(['low', 'normal', 'high']))
    .option('--no-reuse', 'solve the model even if the project has its result')
    .option('--key <key>', 'an idempotency key: the same command with it gives the same run')
    .option('--wait', 'wait for the result, and print it as run does')
    .option('--json', 'print the run, or with --wait the result, as one JSON object')
    .option('--summary', 'leave the steps out of the JSON')
    .option('--trace', 'print the calculation of each check, line by line')
    .addHelpText('after', '\nExit codes: 0 done, 1 a design check failed, 2 refused, 3 not converged, 70 no result.')
    .action(async (file: string, options: SubmitOptions) => {
      process.exitCode = await (await import('./submit.ts')).submit(file, options);
    });

  program
    .command('runs')
    .description('list the runs on the server, newest first')
    .argument('[words...]', 'to find in names and tags')
    .option(...PROJECT)
    .option('--status <status>', 'queued, running, completed, not-converged, cancelled or failed')
    .option('--verdict <verdict>', 'passed or failed')
    .option('--kind <kind>', 'the kind of model')
    .option('--author <id>', 'the id of a user, or me')
    .option('--model <id>', 'the id of a model')
    .option('--tag <tag>', 'may be repeated', collect)
    .option('--from <date>', 'the first day in UTC, or an ISO time')
    .option('--to <date>', 'the last day in UTC, or an ISO time')
    .option('--limit <count>', 'how many at most', wholeNumber(1, 1_000_000), 50)
    .option('--all', 'list every run that matches')
    .option('--json', 'print the runs as a JSON array')
    .action(async (words: string[], options: ListOptions) => {
      await (await import('./list-runs.ts')).listRuns(words, options);
    });

  withPreferences(program.command('export'))
    .description('download the result, calculation note, tables or ParaView files of a run')
    .argument('<run>', 'the id of a run')
    .addOption(new Option('--format <format>', 'by default the ending of --output, or json').choices(EXPORT_FORMATS))
    .addOption(new Option('--json', 'the same as --format json').conflicts('format'))
    .option('--table <name>', 'the table to export')
    .option('--step <index>', 'the step of a VTU file; by default the last', wholeNumber(0, 2 ** 31 - 1))
    .option('-o, --output <file>', 'write to a file, not to standard output')
    .action(async (id: string, options: ExportOptions) => {
      await (await import('./export-run.ts')).exportRun(id, options);
    });
}
