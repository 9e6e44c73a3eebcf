import { machine } from './machine.ts';

/** Thrown before anything large is allocated. */
export class TooLarge extends Error {
  constructor(
    readonly unknowns: number,
    readonly neededBytes: number,
    readonly allowedBytes: number,
  ) {
    super(`${unknowns} unknowns need ${neededBytes} bytes, and ${allowedBytes} are allowed.`);
  }
}

/** WebAssembly addresses 4 GiB. The rest is for what the estimate leaves out. */
export const ADDRESSABLE = 2 ** 32 - 2 ** 26;
const ALWAYS_ALLOWED = 2 ** 24;

export function requireRoom(unknowns: number, bytes: number): void {
  if (bytes <= ALWAYS_ALLOWED) return;
  const allowed = Math.max(Math.min(ADDRESSABLE, machine().freeBytes(bytes)), 0);
  if (bytes > allowed) throw new TooLarge(unknowns, bytes, allowed);
}
