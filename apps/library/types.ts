// In the package, the build replaces this file with the same types written out in full from schemas.ts.
export type { InputIssue } from '../../libs/model/input-error.ts';
export type { Result } from '../../libs/model/result.ts';

/** What a file may hold, by its kind. The registry does not keep these types. */
export type Models = Record<string, { kind: string }>;
