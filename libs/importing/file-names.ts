/** By the names that a model gives them or, as browsers send no folders, by the last part of those. */
export type Files = ReadonlyMap<string, Uint8Array>;

export const lastPart = (name: string): string => name.normalize().split(/[\\/]/).at(-1)!;
