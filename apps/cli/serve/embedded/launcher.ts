import { type ChildProcess, spawn } from 'node:child_process';
import { closeSync, openSync } from 'node:fs';
import { chmod } from 'node:fs/promises';
import { join } from 'node:path';
import { findBinaries } from './binaries.ts';
import type { clusterFiles } from './cluster.ts';
import { type Account, handOver, reachableBinaries, unprivilegedAccount } from './unprivileged.ts';

/** Starts PostgreSQL's programs on the files of one data folder, as an unprivileged account when we are root. */
export class Launcher {
  private constructor(
    private readonly files: ReturnType<typeof clusterFiles>,
    private readonly binaries: string,
    private readonly account?: Account,
  ) {}

  static async create(files: ReturnType<typeof clusterFiles>): Promise<Launcher> {
    const binaries = await findBinaries(files.home);
    if (process.getuid?.() !== 0) return new Launcher(files, binaries);
    const account = unprivilegedAccount();
    await chmod(files.home, 0o711);
    return new Launcher(files, await reachableBinaries(binaries, account), account);
  }

  /**
   * Lets the programs use an entry of the database's home, and returns the path they know it by. The account may be
   * barred from the folders above, so it goes through an inherited descriptor, and those folders stay as they are.
   */
  async share(name: string): Promise<string> {
    const path = join(this.files.home, name);
    if (!this.account) return path;
    await handOver(path, this.account);
    return `/proc/self/fd/3/${name}`;
  }

  /** The program gets its own process group, out of reach of Ctrl-C, and writes to the log. */
  spawn(program: 'initdb' | 'postgres' | 'pg_ctl', args: string[]): ChildProcess {
    const log = openSync(this.files.log, 'a', 0o600);
    const home = this.account ? [openSync(this.files.home, 'r')] : [];
    try {
      return spawn(join(this.binaries, 'bin', program), args, {
        ...this.account,
        cwd: this.binaries,
        // No PG* variable of the user's may steer this server, and no secret of ours is its business.
        env: { LC_ALL: 'C', PATH: process.env.PATH, SystemRoot: process.env.SystemRoot },
        stdio: ['ignore', log, log, ...home],
        detached: true,
        windowsHide: true,
      });
    } finally {
      for (const descriptor of [log, ...home]) closeSync(descriptor);
    }
  }

  /** Asks for PostgreSQL's fast shutdown. Windows has no signals, so there its own tool stands in. */
  interrupt(pid: number): void {
    if (process.platform === 'win32') this.spawn('pg_ctl', ['kill', 'INT', String(pid)]);
    else process.kill(pid, 'SIGINT');
  }
}
