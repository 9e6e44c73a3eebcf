import type { PrismaClient } from './generated/client.ts';

/** What a worker says of itself. */
export interface WorkerReport {
  id: string;
  host: string;
  pid: number;
  version: string;
  solverVersion: string;
  threads: number;
  leaseSeconds: number;
  stopping: boolean;
  runIds: string[];
  /** The threads that are solving variants of studies. */
  studyThreads: number;
  startedAt: Date;
}

export interface WorkerRecord extends Omit<WorkerReport, 'leaseSeconds' | 'stopping'> {
  /** `silent` is past its lease: killed, frozen or cut off. */
  state: 'ready' | 'stopping' | 'silent';
  seenAt: Date;
}

/** The register of workers. Like leases, it runs on the database's clock. */
export class WorkersRepository {
  constructor(private readonly prisma: PrismaClient) {}

  async beat(worker: WorkerReport): Promise<void> {
    await this.prisma.$executeRaw`
      INSERT INTO worker
        (id, host, pid, version, solver_version, threads, lease_seconds, stopping, run_ids, study_threads, started_at,
         seen_at)
      VALUES
        (${worker.id}::uuid, ${worker.host}, ${worker.pid}, ${worker.version}, ${worker.solverVersion},
         ${worker.threads}, ${worker.leaseSeconds}, ${worker.stopping}, ${worker.runIds}::uuid[], ${worker.studyThreads},
         ${worker.startedAt}, now())
      ON CONFLICT (id) DO UPDATE
      SET stopping = excluded.stopping, run_ids = excluded.run_ids, study_threads = excluded.study_threads, seen_at = now()`;
  }

  async leave(id: string): Promise<void> {
    await this.prisma.worker.deleteMany({ where: { id } });
  }

  /** A worker that died stays on view for an hour. */
  async forgetSilent(): Promise<void> {
    await this.prisma.$executeRaw`DELETE FROM worker WHERE seen_at < now() - interval '1 hour'`;
  }

  /** Of the workers that take jobs, by the version of their solver. */
  async readyThreads(): Promise<Map<string, number>> {
    const rows = await this.prisma.$queryRaw<{ version: string; threads: number }[]>`
      SELECT solver_version AS version, sum(threads)::int AS threads FROM worker
      WHERE NOT stopping AND seen_at >= now() - make_interval(secs => lease_seconds) GROUP BY solver_version`;
    return new Map(rows.map(({ version, threads }) => [version, threads]));
  }

  list(): Promise<WorkerRecord[]> {
    return this.prisma.$queryRaw<WorkerRecord[]>`
      SELECT id, host, pid, version, solver_version AS "solverVersion", threads, started_at AS "startedAt",
             seen_at AS "seenAt", CASE WHEN silent THEN '{}' ELSE run_ids::text[] END AS "runIds",
             CASE WHEN silent THEN 0 ELSE study_threads END AS "studyThreads",
             CASE WHEN silent THEN 'silent' WHEN stopping THEN 'stopping' ELSE 'ready' END AS state
      FROM worker, LATERAL (SELECT seen_at < now() - make_interval(secs => lease_seconds) AS silent) AS heard
      ORDER BY silent, host, started_at`;
  }
}
