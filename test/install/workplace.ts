import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import type { Account } from '../../apps/cli/serve/embedded/unprivileged.ts';
import { environment, Program } from '../harness/processes.ts';

/** As in a user's own shell: without what `npm run` has added, which leads back to the checkout. */
function shell(settings: NodeJS.ProcessEnv): NodeJS.ProcessEnv {
  const own = Object.entries(environment({})).filter(([name]) => !/^(npm_|INIT_CWD$|NODE_(ENV|PATH)$|XDG_)/.test(name));
  const PATH = process.env.PATH?.split(':').filter((folder) => !folder.includes('node_modules/.bin'));
  return { ...Object.fromEntries(own), PATH: PATH?.join(':'), ...settings };
}

/** An empty folder, and someone who works in it. */
export class Workplace {
  readonly folder: string;

  constructor(
    parent: string,
    name: string,
    private readonly settings: NodeJS.ProcessEnv = {},
    private readonly account?: Account,
  ) {
    this.folder = join(parent, name);
    mkdirSync(this.folder);
  }

  start([command, ...args]: string[], settings: NodeJS.ProcessEnv = {}): Program {
    const env = shell({ ...this.settings, ...settings });
    return new Program(command, args, { cwd: this.folder, env, ...this.account });
  }

  /** The standard output of a command, which must succeed. */
  async run(...command: string[]): Promise<string> {
    const program = this.start(command);
    const code = await program.ended;
    if (code !== 0) throw new Error(`${command.join(' ')} ended with ${code}:\n${program.output}`);
    return program.stdout;
  }
}
