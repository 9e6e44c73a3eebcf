import type { Message } from '../../../libs/model/message.ts';
import type { Conflict } from '../../api/models/models.dto.ts';
import type { InputIssue } from '../../../libs/model/input-error.ts';

export const API_ROOT = '/api/v1';

interface Problem {
  title?: string;
  detail?: string;
  code?: string;
  params?: Message['params'];
  issues?: InputIssue[];
  conflict?: Conflict;
}

/** The server answered, and refused. */
export class ApiError extends Error {
  /** The refusal, for putting into the reader's language. */
  readonly said: Message;
  readonly issues: InputIssue[];
  readonly conflict?: Conflict;

  constructor(
    readonly status: number,
    problem: Problem,
  ) {
    super(problem.detail ?? problem.title ?? `HTTP ${status}`);
    this.said = {
      code: problem.code ?? 'api.bad-request',
      params: problem.params ?? { status },
      message: this.message,
    };
    this.issues = problem.issues ?? [];
    this.conflict = problem.conflict;
  }
}

/** The server did not answer. */
export class UnreachableError extends Error {}

/** Also when it was a part of the dashboard itself that could not be fetched. */
export const isUnreachable = (error: Error) => error instanceof UnreachableError || error.name === 'ChunkLoadError';

export function hasStatus(error: unknown, ...statuses: number[]): error is ApiError {
  return error instanceof ApiError && statuses.includes(error.status);
}

export async function request(path: string, init?: RequestInit): Promise<Response> {
  const response = await fetch(API_ROOT + path, init).catch((cause: unknown) => {
    throw new UnreachableError(path, { cause });
  });
  if (response.ok) return response;
  // A proxy in front of the API may answer with a page in place of a problem document.
  const problem = (await response.json().catch(() => ({}))) as Problem;
  throw new ApiError(response.status, problem);
}

export async function requestJson<T>(path: string, init?: RequestInit): Promise<T> {
  return (await (await request(path, init)).json()) as T;
}
