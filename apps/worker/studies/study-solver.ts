import { failureOf } from '../../../libs/model/failure.ts';
import type { StudyDefinition } from '../../../libs/studies/definition/study-file.ts';
import { studyMessage } from '../../../libs/studies/messages.ts';
import type { Course } from '../../../libs/studies/plans/plan.ts';
import type { Row } from '../../../libs/studies/rows.ts';
import { SolverFault, type SolverPool } from '../solver-pool.ts';
import type { Order, StudyReply, StudyRequest, StudyTasks } from './study-tasks.ts';

const SLICE_MS = 250;

type Arguments<Task extends keyof StudyTasks> =
  Parameters<StudyTasks[Task]> extends [unknown, ...infer Rest] ? Rest : never;

/** Works on one study in the solvers of a pool, for a worker and for the command line alike. */
export class StudySolver {
  /** `key` changes whenever the definition does. */
  constructor(
    private readonly pool: SolverPool,
    private readonly key: string,
    private readonly load: () => StudyDefinition | Promise<StudyDefinition>,
    private readonly signal: AbortSignal,
  ) {}

  /** Throws `SolverFault` if the solver crashes or passes a limit. */
  ask<Task extends keyof StudyTasks>(task: Task, ...args: Arguments<Task>): Promise<ReturnType<StudyTasks[Task]>> {
    const request: StudyRequest = { type: 'study', key: this.key, task, args };
    return this.pool.converse<StudyReply, ReturnType<StudyTasks[Task]>>(this.signal, async (ask) => {
      let reply = await ask(request);
      if (reply === 'unknown-study') reply = await ask({ ...request, definition: await this.load() });
      return (reply as { value: ReturnType<StudyTasks[Task]> }).value;
    });
  }

  /**
   * The rows of the first variants, up to where `isEnough` says so. A variant that crashes its solver or passes a limit
   * gets a broken row, and costs the others nothing but time.
   */
  async solve(orders: Order[], course: Course, isEnough: (seconds: number) => boolean) {
    const rows: Row[] = [];
    const timed = { seconds: 0, variants: 0 };
    let isSeekingCulprit = false;
    while (rows.length < orders.length && (rows.length === 0 || isSeekingCulprit || !isEnough(timed.seconds))) {
      const next: Order[] = orders.slice(rows.length, isSeekingCulprit ? rows.length + 1 : undefined);
      try {
        const slice = await this.ask('solve', next, course, SLICE_MS);
        rows.push(...slice.rows);
        timed.seconds += slice.seconds;
        timed.variants += slice.rows.length;
      } catch (fault) {
        if (!(fault instanceof SolverFault)) throw fault;
        isSeekingCulprit = next.length > 1;
        if (isSeekingCulprit) continue;
        rows.push(
          ...(await this.ask('giveUp', next, course, studyMessage('broken', { cause: failureOf(fault.message) }))),
        );
      }
    }
    return { rows, timed };
  }
}
