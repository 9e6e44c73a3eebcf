import { useQuery } from '@tanstack/react-query';
import { useSearchParams } from 'next/navigation';
import { use, useEffect, useEffectEvent } from 'react';
import { useTranslations } from 'use-intl';
import { modelQuery, revisionQuery } from '../api/revisions.ts';
import { studyQuery } from '../api/studies.ts';
import { ProjectContext } from '../projects/use-project.ts';
import { copiedStudy, starterStudy } from './starter.ts';

/** Loads, once, the text that the address asks for: a copy of a study, or a first study of a model. */
export function useOrigin(load: (text: string) => void): Error | null {
  const t = useTranslations('studyEditor');
  const address = useSearchParams();
  const [copy, id] = [address.get('copy'), address.get('model')];
  const { current, projects, choose } = use(ProjectContext);
  const { data, error } = useQuery({
    queryKey: ['study-origin', address.toString()],
    enabled: Boolean(copy ?? id),
    gcTime: 0,
    queryFn: async ({ client }) => {
      if (copy) {
        const { projectId, source, model } = await client.fetchQuery(studyQuery(copy));
        return { projectId, text: copiedStudy(source, model) };
      }
      const model = await client.fetchQuery(modelQuery(id ?? ''));
      const revision = Number(address.get('revision')) || model.head.number;
      const { source } = await client.fetchQuery(revisionQuery(model.id, revision));
      const name = t('starterName', { model: model.name });
      return { projectId: model.projectId, text: starterStudy(name, { id: model.id, revision }, source) };
    },
  });

  const arrive = useEffectEvent(({ projectId, text }: NonNullable<typeof data>) => {
    // A model can be studied only in its own project. Choosing that starts this page afresh.
    if (projectId !== current?.id && projects.some((project) => project.id === projectId)) return choose(projectId);
    load(text);
    history.replaceState(null, '', location.pathname);
  });
  useEffect(() => data && arrive(data), [data]);
  return error;
}
