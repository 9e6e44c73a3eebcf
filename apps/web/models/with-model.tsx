import { useQuery } from '@tanstack/react-query';
import { useSearchParams } from 'next/navigation';
import type { ComponentType } from 'react';
import { hasStatus } from '../api/client.ts';
import { type Model, modelQuery } from '../api/revisions.ts';
import { LoadError } from '../shell/load-error.tsx';
import { LoadingRows } from '../shell/loading-rows.tsx';
import { Missing } from '../shell/missing.tsx';

export interface ModelProps {
  model: Model;
  /** The revision that the address names, or else the latest. */
  number: number;
}

/** Shows a page of the model that the address names. */
export function WithModel({ page: Page }: { page: ComponentType<ModelProps> }) {
  const address = useSearchParams();
  const id = address.get('id') ?? '';
  // A head remembered from an earlier visit would start an edit from a stale revision.
  const { data: model, error, refetch } = useQuery({ ...modelQuery(id), enabled: id !== '', gcTime: 0 });
  if (id === '' || hasStatus(error, 404)) return <Missing what="model" />;
  if (!model) return error ? <LoadError whole error={error} onRetry={() => void refetch()} /> : <LoadingRows />;
  const wanted = Number(address.get('revision'));
  const known = Number.isInteger(wanted) && wanted >= 1 && wanted <= model.head.number;
  return <Page key={id} model={model} number={known ? wanted : model.head.number} />;
}
