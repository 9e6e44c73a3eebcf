import { useMemo } from 'react';
import { designMapOf } from '../../../libs/presentation/mesh/design-map.ts';
import { meshOf, travelOf } from '../../../libs/presentation/mesh/mesh.ts';
import { probeAt } from '../../../libs/presentation/mesh/probe.ts';
import { extremesOf, topicsOf } from '../../../libs/presentation/mesh/topics.ts';
import type { ViewProps } from '../result/viewer.ts';

/** What the three panels share. The probe starts at the gauge or, without one, where the mesh moves most. */
export function useMesh({ layout, run, step, selected }: ViewProps<'mesh'>) {
  const mesh = meshOf(layout.geometry);
  const design = designMapOf(run.outcome?.tables);
  const topics = useMemo(() => topicsOf(mesh, layout, design), [mesh, layout, design]);
  const probe = useMemo(
    () =>
      selected ??
      probeAt(mesh, 'nodes', mesh.geometry.gauge?.node ?? extremesOf(travelOf(mesh, step.fields))?.max.at ?? 0) ??
      0,
    [mesh, selected, step],
  );
  return { mesh, design, topics, probe };
}
