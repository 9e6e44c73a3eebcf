import type { Prisma } from './generated/client.ts';

/** Waits for other transactions that have taken a turn of this name, and holds it to the end of this one. */
export const takeTurn = (tx: Prisma.TransactionClient, ...name: string[]) =>
  tx.$executeRaw`SELECT pg_advisory_xact_lock(hashtextextended(${JSON.stringify(name)}, 0))`;
