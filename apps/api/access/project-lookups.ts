import type { Store } from '../../../libs/store/store.ts';

interface Lookup {
  /** What the id names, for the message when there is no such thing. */
  noun: string;
  find(store: Store, id: string): Promise<string | null | undefined>;
}

/** For each path parameter that holds a UUID, the way from it to the id of its project. */
export const PROJECT_LOOKUPS = {
  projectId: { noun: 'project', find: (_, id) => Promise.resolve(id) },
  modelId: { noun: 'model', find: (store, id) => store.models.projectOf(id) },
  runId: { noun: 'run', find: (store, id) => store.runs.projectOf(id) },
  studyId: { noun: 'study', find: (store, id) => store.studies.projectOf(id) },
} satisfies Record<string, Lookup>;

export type ProjectLookup = keyof typeof PROJECT_LOOKUPS;
