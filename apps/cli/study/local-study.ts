import { setMaxListeners } from 'node:events';
import { chunkSize, isOverrun, nextCost, remainder, type Stretch, variantsOf } from '../../../libs/studies/chunking.ts';
import type { Course } from '../../../libs/studies/plans/plan.ts';
import type { Block, Row } from '../../../libs/studies/rows.ts';
import type { Study } from '../../../libs/studies/study.ts';
import { type JobLimits, SolverPool } from '../../worker/solver-pool.ts';
import { StudySolver } from '../../worker/studies/study-solver.ts';

/** How far the other threads may go on past a slow chunk, whose rows must come first. */
const CHUNKS_AHEAD = 256;

/** Solves a study on this machine, as workers would, with the chunks kept in memory. */
export class LocalStudy {
  course: Course = {};
  private cost: number | null = null;
  private readonly stop = new AbortController();
  private readonly pool: SolverPool;
  private readonly solver: StudySolver;

  constructor(
    private readonly study: Study,
    private readonly threads: number,
    { script, limits }: { script: string; limits: JobLimits },
  ) {
    setMaxListeners(0, this.stop.signal);
    this.pool = new SolverPool(script, limits);
    this.solver = new StudySolver(this.pool, '', () => study.definition, this.stop.signal);
  }

  /** On every thread, so that all are warm, and the cost is that of a machine at work. */
  async trial() {
    const [trial] = await Promise.all(Array.from({ length: this.threads }, () => this.solver.ask('trial')));
    this.cost = trial.secondsPerVariant;
    return trial;
  }

  /** In the order of the variants. */
  async *blocks(): AsyncGenerator<Block> {
    const { plan } = this.study;
    const rows: Row[] = [];
    for (let done = 0; ;) {
      const isChoosing = plan.advance && !this.course.conclusion;
      const size = plan.size(this.course);
      for await (const block of this.solve(done, size)) {
        if (isChoosing) rows.push(...block.rows);
        yield block;
      }
      if (!isChoosing) return;
      done = size;
      this.course = (await this.solver.ask('advance', rows)).course;
    }
  }

  async close(): Promise<void> {
    this.stop.abort();
    await this.pool.close();
  }

  private async *solve(from: number, to: number): AsyncGenerator<Block> {
    const { threads } = this;
    const waiting: Stretch[] = [];
    const running = new Set<Promise<void>>();
    const finished = new Map<number, Row[]>();
    const start = (chunk: Stretch) => {
      const solving = this.solver.solve(variantsOf(chunk), this.course, (seconds) => isOverrun(seconds, threads));
      const work = solving.then(({ rows, timed }) => {
        if (timed.variants > 0) this.cost = nextCost(this.cost, timed.seconds, timed.variants);
        waiting.push(...remainder(chunk, rows.length));
        finished.set(chunk.first, rows);
        running.delete(work);
      });
      // A chunk that fails stays among the running, where the next wait finds it.
      work.catch(() => undefined);
      running.add(work);
    };
    for (let cut = from, next = from; next < to;) {
      while (running.size < threads && (waiting.length > 0 || (cut < to && finished.size < CHUNKS_AHEAD))) {
        const chunk = waiting.shift() ?? { first: cut, count: chunkSize(this.cost, to - cut, threads) };
        cut = Math.max(cut, chunk.first + chunk.count);
        start(chunk);
      }
      const rows = finished.get(next);
      if (rows) {
        finished.delete(next);
        yield { first: next, rows };
        next += rows.length;
      } else {
        await Promise.race(running);
      }
    }
  }
}
