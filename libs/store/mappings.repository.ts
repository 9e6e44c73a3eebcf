import type { RememberedMapping } from '../importing/tables/mapping.ts';
import { fingerprintOf } from './fingerprint.ts';
import type { PrismaClient } from './generated/client.ts';
import { type Person, personColumns } from './run-record.ts';

export interface MappingRecord extends RememberedMapping {
  id: string;
  author: Person;
  updatedAt: string;
}

/** Of a project. Beyond it, those that were confirmed longest ago are forgotten. */
const MAX_MAPPINGS = 200;

const columns = { id: true, entry: true, author: { select: personColumns }, updatedAt: true } as const;
const latestFirst = [{ updatedAt: 'desc' as const }, { id: 'desc' as const }];

const toRecord = ({ entry, updatedAt, ...rest }: { id: string; entry: string; author: Person; updatedAt: Date }) => ({
  ...(JSON.parse(entry) as RememberedMapping),
  ...rest,
  updatedAt: updatedAt.toISOString(),
});

export class MappingsRepository {
  constructor(private readonly prisma: PrismaClient) {}

  /** Replaces the one with the same pattern and signature. */
  async save(projectId: string, authorId: string, remembered: RememberedMapping): Promise<MappingRecord> {
    const key = fingerprintOf([remembered.pattern, remembered.signature]);
    const change = { authorId, entry: JSON.stringify(remembered), updatedAt: new Date() };
    const { columnMapping } = this.prisma;
    // With plain columns alone this is one statement, so two at once cannot collide.
    const { id } = await columnMapping.upsert({
      where: { projectId_key: { projectId, key } },
      create: { projectId, key, ...change },
      update: change,
      select: { id: true },
    });
    const old = await columnMapping.findMany({
      where: { projectId },
      orderBy: latestFirst,
      skip: MAX_MAPPINGS,
      select: { id: true },
    });
    await columnMapping.deleteMany({ where: { id: { in: old.map((row) => row.id) } } });
    const author = await this.prisma.user.findUniqueOrThrow({ where: { id: authorId }, select: personColumns });
    return toRecord({ id, author, entry: change.entry, updatedAt: change.updatedAt });
  }

  async list(projectId: string, pattern?: string): Promise<MappingRecord[]> {
    const rows = await this.prisma.columnMapping.findMany({
      where: { projectId },
      orderBy: latestFirst,
      select: columns,
    });
    return rows.map(toRecord).filter((record) => pattern === undefined || record.pattern === pattern);
  }

  /** False unless the project has such a mapping. */
  async remove(projectId: string, id: string): Promise<boolean> {
    const { count } = await this.prisma.columnMapping.deleteMany({ where: { id, projectId } });
    return count > 0;
  }
}
