import { type ChildProcess, fork, type Serializable } from 'node:child_process';
import { type Answer, OVER_MEMORY } from './protocol.ts';

const KEPT_STDERR = 8000;

/** Why a sandbox gave no reply. `killed` came from outside, so it says nothing about the work. */
export class SandboxFault extends Error {
  constructor(
    readonly reason: 'time' | 'memory' | 'threw' | 'crashed' | 'killed',
    message: string = reason,
    readonly trace?: string,
  ) {
    super(message);
  }
}

/**
 * A process that answers one request at a time, within a time and a memory limit. A thread would not do: its limits
 * leave out typed arrays and WebAssembly, and a large allocation past them ends the whole process.
 */
export class Sandbox<Request extends Serializable, Reply> {
  private readonly child: ChildProcess;
  private readonly ended: Promise<void>;
  private waiting?: (reply: Reply | SandboxFault) => void;
  private fault?: SandboxFault;
  private stderr = '';
  private residentBytes = 0;
  private threads = 1;

  /** `script` calls `answerRequests`. */
  constructor(
    script: string,
    private readonly memoryMiB: number,
  ) {
    this.child = fork(script, [String(memoryMiB)], {
      // Left alone, V8 sizes its heap by the machine: it might stop short of the limit, or let garbage pile up to it.
      execArgv: [`--max-old-space-size=${memoryMiB}`, '--expose-gc'],
      serialization: 'advanced',
      stdio: ['pipe', 'ignore', 'pipe', 'ipc'],
      // Ctrl-C is for the parent, which may want the work finished first.
      detached: process.platform !== 'win32',
    });
    // A write fails only if the process has ended, which is noticed below.
    this.child.stdin?.on('error', () => undefined);
    this.child.stderr?.setEncoding('utf8').on('data', (text: string) => {
      if (this.stderr.length < KEPT_STDERR) this.stderr += text;
    });
    this.child.on('message', (answer: Answer<Reply>) => {
      if ('thrown' in answer) return this.end(new SandboxFault('threw', answer.thrown, answer.trace));
      this.residentBytes = answer.residentBytes;
      this.waiting?.(answer.reply);
    });
    this.ended = new Promise((resolve) => {
      const gone = (fault: SandboxFault) => {
        this.fault ??= fault;
        this.waiting?.(this.fault);
        resolve();
      };
      this.child.once('close', (code, signal) => gone(this.explain(code, signal)));
      this.child.on('error', ({ message }) => this.child.pid ?? gone(new SandboxFault('killed', message)));
    });
  }

  /** False once it has ended, or holds so much memory that the next job would pay for the last. */
  get isReusable(): boolean {
    return this.fault === undefined && this.residentBytes < (this.memoryMiB / 2) * 2 ** 20;
  }

  /** A fault is a value here, because it may arrive while the caller is busy with the previous reply. */
  request(request: Request, milliseconds: number): Promise<Reply | SandboxFault> {
    return new Promise((resolve) => {
      if (this.fault) return resolve(this.fault);
      const timer = setTimeout(() => this.end(new SandboxFault('time')), Math.max(milliseconds, 0));
      this.waiting = (reply) => {
        clearTimeout(timer);
        resolve(reply);
      };
      this.child.send(request);
    });
  }

  /** From 1, which it starts with, to 256. It holds at once, even in the middle of a request. */
  allowThreads(count: number): void {
    if (count !== this.threads) this.child.stdin?.write(Uint8Array.of(count - 1));
    this.threads = count;
  }

  close(): Promise<void> {
    this.end(new SandboxFault('killed', 'closed'));
    return this.ended;
  }

  private end(fault: SandboxFault): void {
    this.fault ??= fault;
    this.child.kill('SIGKILL');
  }

  private explain(code: number | null, signal: NodeJS.Signals | null): SandboxFault {
    if (this.stderr.includes(OVER_MEMORY) || this.stderr.includes('out of memory')) return new SandboxFault('memory');
    if (signal && ['SIGKILL', 'SIGTERM', 'SIGINT', 'SIGHUP'].includes(signal))
      return new SandboxFault('killed', signal);
    return new SandboxFault('crashed', signal ?? `exit code ${code}`, this.stderr);
  }
}
