import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useMemo, useState } from 'react';
import { projectsQuery } from '../api/projects.ts';
import { Stranded } from '../shell/stranded.tsx';
import { Waiting } from '../shell/waiting.tsx';
import { rememberedProject, rememberProject } from './chosen-project.ts';
import { ProjectContext } from './use-project.ts';

export function ProjectProvider({ children }: { children: ReactNode }) {
  const { data: projects, error, refetch } = useQuery(projectsQuery);
  const [chosen, setChosen] = useState(rememberedProject);
  const current = projects?.find(({ id }) => id === chosen) ?? projects?.at(0);
  // Held from the first, so that a project which appears later does not take its place.
  if (current && current.id !== chosen) setChosen(current.id);
  const choice = useMemo(() => {
    const choose = (id: string) => {
      rememberProject(id);
      setChosen(id);
    };
    return projects && { projects, current, choose };
  }, [projects, current]);

  if (choice) return <ProjectContext value={choice}>{children}</ProjectContext>;
  return error ? <Stranded error={error} onRetry={() => void refetch()} /> : <Waiting />;
}
