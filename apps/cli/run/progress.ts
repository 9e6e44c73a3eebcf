const QUIET_MS = 500;
const BAR_WIDTH = 30;

interface Output {
  isTTY?: boolean;
  write(text: string): unknown;
}

/** Shows progress once work has run for a while: a bar on a terminal, and a line for each tenth in a log. */
export class Progress {
  private readonly start: number;
  private shown = -1;

  constructor(
    private readonly output: Output,
    // Not `performance`, whose modules take milliseconds to load.
    private readonly now = () => 1000 * process.uptime(),
    private readonly label = 'Solving',
  ) {
    this.start = now();
  }

  update(fraction: number): void {
    const { output } = this;
    const percent = output.isTTY ? Math.floor(100 * fraction) : 10 * Math.floor(10 * fraction);
    if (percent === this.shown || this.now() - this.start < QUIET_MS) return;
    this.shown = percent;
    const bar = '█'.repeat(Math.round(BAR_WIDTH * fraction)).padEnd(BAR_WIDTH, '░');
    output.write(output.isTTY ? `\r${this.label} ${bar} ${percent} %` : `${this.label}: ${percent} %\n`);
  }

  clear(): void {
    if (this.output.isTTY && this.shown >= 0) this.output.write('\r\x1b[K');
  }
}
