import { useSetState } from '@mantine/hooks';
import type { Range } from '../../../libs/presentation/drawing/range.ts';
import type { Mesh } from '../../../libs/presentation/mesh/mesh.ts';
import type { Topic } from '../../../libs/presentation/mesh/topics.ts';

export const LAYERS = ['deformed', 'lines', 'supports', 'loads', 'extremes', 'smooth'] as const;

/** What the reader has chosen to see. */
export interface Display extends Record<(typeof LAYERS)[number], boolean> {
  topicId: string | undefined;
  /** On the displacements. Without it one is chosen that fits. */
  factor: number | undefined;
  /** By topic, in default units. A topic without them spans its values at each step. */
  limits: Partial<Record<string, Range>>;
}

const FIRST_TOPICS = { wall: /^cracks:/, slab: /:uz$/, shell: /:displacement$/, solid: /:misesStress$/ };

export function useDisplay({ geometry }: Mesh, topics: Topic[]) {
  const [display, change] = useSetState<Display>({
    ...{ topicId: undefined, factor: undefined, limits: {} },
    ...{ deformed: true, lines: true, supports: true, loads: true, extremes: true, smooth: false },
  });
  const topic =
    topics.find(({ id }) => id === display.topicId) ??
    topics.find(({ id }) => FIRST_TOPICS[geometry.view].test(id)) ??
    topics.at(1) ??
    topics[0];
  return { display, change, topic };
}

export type DisplayChoice = ReturnType<typeof useDisplay>;
