import { useTranslations } from 'use-intl';
import { useNumbers } from '../i18n/use-numbers.ts';
import type { ViewProps } from '../result/viewer.ts';
import { Panel } from '../shell/panel.tsx';
import { DataTable } from '../tables/data-table.tsx';

const REACTIONS = ['reactionX', 'reactionY', 'reactionZ', 'reactionMx', 'reactionMy', 'reactionMz'];

export function ReactionTable({ layout, step }: ViewProps<'frame'>) {
  const t = useTranslations('frame');
  const numbers = useNumbers();
  const fields = REACTIONS.filter((field) => field in layout.fields);

  const columns = [
    { heading: t('node') },
    ...fields.map((field) => {
      const scale = numbers.scale(layout.fields[field].unit);
      return { heading: scale.heading(field), write: (cell: unknown) => scale.fixed(Number(cell), 2) };
    }),
  ];
  const rows = layout.points.supports.map((node, i) => [
    layout.geometry.nodes[node].name,
    ...fields.map((field) => step.fields[field][i]),
  ]);
  return (
    <Panel title={t('reactions')} aside={t('reactionsNote', { step: step.index })}>
      <DataTable columns={columns} rows={rows} pageSize={8} />
    </Panel>
  );
}
