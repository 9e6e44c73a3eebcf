import { PrismaPg } from '@prisma/adapter-pg';
import { AttemptsRepository } from './attempts.repository.ts';
import { AuditRepository } from './audit/audit.repository.ts';
import { ChangeListener } from './change-listener.ts';
import { ChangesRepository } from './changes.repository.ts';
import { CommentsRepository } from './comments.repository.ts';
import { ComparisonsRepository } from './comparisons.repository.ts';
import { connectionConfig } from './connection.ts';
import { PrismaClient } from './generated/client.ts';
import { MappingsRepository } from './mappings.repository.ts';
import { ModelsRepository } from './models.repository.ts';
import { OutboxRepository } from './outbox.repository.ts';
import { ResultsRepository } from './results.repository.ts';
import { RunSearchRepository } from './run-search.repository.ts';
import { RunsRepository } from './runs.repository.ts';
import { ChunksRepository } from './studies/chunks.repository.ts';
import { StudyControlsRepository } from './studies/controls.repository.ts';
import { StudyRowsRepository } from './studies/rows.repository.ts';
import { StudiesRepository } from './studies/studies.repository.ts';
import { SubmissionsRepository } from './submissions.repository.ts';
import { LinksRepository } from './team/links.repository.ts';
import { MembersRepository } from './team/members.repository.ts';
import { ProjectsRepository } from './team/projects.repository.ts';
import { TokensRepository } from './team/tokens.repository.ts';
import { UsersRepository } from './team/users.repository.ts';
import { WorkersRepository } from './workers.repository.ts';
import { WorkloadRepository } from './workload.repository.ts';

/** The database of one process: a connection pool and the repositories on it. */
export class Store {
  readonly users: UsersRepository;
  readonly tokens: TokensRepository;
  readonly links: LinksRepository;
  readonly members: MembersRepository;
  readonly projects: ProjectsRepository;
  readonly audit: AuditRepository;
  readonly runs: RunsRepository;
  readonly models: ModelsRepository;
  readonly mappings: MappingsRepository;
  readonly submissions: SubmissionsRepository;
  readonly search: RunSearchRepository;
  readonly comments: CommentsRepository;
  readonly results: ResultsRepository;
  readonly comparisons: ComparisonsRepository;
  readonly attempts: AttemptsRepository;
  readonly studies: StudiesRepository;
  readonly studyControls: StudyControlsRepository;
  readonly studyRows: StudyRowsRepository;
  readonly chunks: ChunksRepository;
  readonly workers: WorkersRepository;
  readonly workload: WorkloadRepository;
  readonly outbox: OutboxRepository;
  readonly changes: ChangesRepository;
  private readonly prisma: PrismaClient;

  constructor(private readonly url: string) {
    this.prisma = new PrismaClient({
      adapter: new PrismaPg(connectionConfig(url)),
      errorFormat: 'minimal',
      // The defaults of 2 and 5 s are too short on a host whose cores are all solving.
      transactionOptions: { maxWait: 15_000, timeout: 60_000 },
    });
    this.users = new UsersRepository(this.prisma);
    this.tokens = new TokensRepository(this.prisma);
    this.links = new LinksRepository(this.prisma);
    this.members = new MembersRepository(this.prisma);
    this.projects = new ProjectsRepository(this.prisma);
    this.audit = new AuditRepository(this.prisma);
    this.runs = new RunsRepository(this.prisma);
    this.models = new ModelsRepository(this.prisma, this.audit);
    this.mappings = new MappingsRepository(this.prisma);
    this.submissions = new SubmissionsRepository(this.prisma, this.audit);
    this.search = new RunSearchRepository(this.prisma);
    this.comments = new CommentsRepository(this.prisma);
    this.results = new ResultsRepository(this.prisma);
    this.comparisons = new ComparisonsRepository(this.prisma);
    this.attempts = new AttemptsRepository(this.prisma);
    this.studies = new StudiesRepository(this.prisma, this.audit);
    this.studyControls = new StudyControlsRepository(this.prisma);
    this.studyRows = new StudyRowsRepository(this.prisma);
    this.chunks = new ChunksRepository(this.prisma);
    this.workers = new WorkersRepository(this.prisma);
    this.workload = new WorkloadRepository(this.prisma);
    this.outbox = new OutboxRepository(this.prisma);
    this.changes = new ChangesRepository(this.prisma);
  }

  listen(onChange: () => void): ChangeListener {
    return new ChangeListener(this.url, onChange);
  }

  isReachable(): Promise<boolean> {
    return this.prisma.$executeRaw`SELECT 1`.then(
      () => true,
      () => false,
    );
  }

  close(): Promise<void> {
    return this.prisma.$disconnect();
  }
}
