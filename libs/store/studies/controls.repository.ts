import type { Extension } from '../../studies/definition/schema.ts';
import type { Outline } from '../../studies/outline.ts';
import type { Course } from '../../studies/plans/plan.ts';
import { STATES } from '../../studies/rows.ts';
import type { PrismaClient } from '../generated/client.ts';
import { changeStudy, type Locked, stopStudy } from './locked-study.ts';

export type ControlRefusal = 'ended' | 'nothing-broken' | 'still-choosing' | 'changed';

/** A study as it is with one more extension. */
export interface Extended {
  extensions: Extension[];
  outline: Outline;
  size: number;
}

function restart({ study, more, now }: Locked): void {
  Object.assign(study, { status: 'running', recentRows: 0, recentSeconds: 0, tickedAt: now });
  Object.assign(more, { finishedAt: null, error: null });
}

/** More work restarts a completed study, and waits in any other. A search then looks at its rows again. */
async function reopen(locked: Locked, id: string): Promise<void> {
  const { tx, study, more } = locked;
  if (study.status === 'completed') restart(locked);
  const stored = await tx.study.findUniqueOrThrow({ where: { id }, select: { course: true } });
  const { round, conclusion } = JSON.parse(stored.course) as Course;
  if (conclusion?.type !== 'search') return;
  more.course = JSON.stringify({ round } satisfies Course);
  study.choosing = true;
}

/** What people and the dispatcher do to a study. Each is harmless when repeated. */
export class StudyControlsRepository {
  constructor(private readonly prisma: PrismaClient) {}

  /** The chunks in hand are finished. */
  pause(id: string) {
    return this.change(id, ({ study }) => {
      if (study.status !== 'running' && study.status !== 'paused') return 'ended';
      study.status = 'paused';
      return undefined;
    });
  }

  resume(id: string) {
    return this.change(id, async (locked) => {
      if (locked.study.status === 'completed') return 'ended';
      if (locked.study.status === 'running') return undefined;
      restart(locked);
      const data = { offeredAt: null, lostAttempts: 0 };
      await locked.tx.studyChunk.updateMany({ where: { studyId: id, state: 'waiting' }, data });
      return undefined;
    });
  }

  stop(id: string, status: 'cancelled' | 'failed', error?: string) {
    return this.change(id, async (locked) => {
      if (locked.study.status === 'completed' || locked.study.status === 'failed') return 'ended';
      if (locked.study.status !== 'cancelled') await stopStudy(locked, id, status, error);
      return undefined;
    });
  }

  /** Opens each chunk that has broken variants again. Its other rows are kept. */
  retry(id: string) {
    return this.change(id, async (locked) => {
      const { tx, study } = locked;
      if (study.counts[STATES.indexOf('broken')] === 0) return 'nothing-broken';
      if (study.choosing) return 'still-choosing';
      const { count } = await tx.studyChunk.updateMany({
        where: { studyId: id, state: 'done', broken: { gt: 0 } },
        data: { state: 'waiting', lostAttempts: 0, offeredAt: null },
      });
      study.open += count;
      await reopen(locked, id);
      return undefined;
    });
  }

  /** `course` is that from which the size was worked out. */
  extend(id: string, { extensions, outline, size }: Extended, course: Course) {
    return this.change(id, async (locked) => {
      const { tx, study, more } = locked;
      if (study.choosing) return 'still-choosing';
      const where = { id, edition: extensions.length - 1, course: JSON.stringify(course) };
      if ((await tx.study.count({ where })) === 0) return 'changed';
      more.edition = extensions.length;
      Object.assign(more, { extensions: JSON.stringify(extensions), outline: JSON.stringify(outline) });
      study.size = size;
      study.revision++;
      await reopen(locked, id);
      return undefined;
    });
  }

  running(): Promise<{ id: string; solverVersion: string; threads: number; open: number }[]> {
    return this.prisma.study.findMany({
      where: { status: 'running' },
      orderBy: { serial: 'asc' },
      select: { id: true, solverVersion: true, threads: true, open: true },
    });
  }

  /** Cuts as many chunks as will keep these threads busy. */
  async supply(id: string, threads: number): Promise<void> {
    await this.change(id, ({ study, now }) => {
      // Time without workers says nothing of the rate.
      if (study.threads === 0) study.tickedAt = now;
      study.threads = threads;
      return undefined;
    });
  }

  private async change(
    id: string,
    change: (locked: Locked) => ControlRefusal | undefined | Promise<ControlRefusal | undefined>,
  ): Promise<ControlRefusal | undefined> {
    return (await changeStudy(this.prisma, id, change)).value;
  }
}
