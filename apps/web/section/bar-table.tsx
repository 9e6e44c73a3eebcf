import { useTranslations } from 'use-intl';
import { useNumbers } from '../i18n/use-numbers.ts';
import { useResultTexts } from '../i18n/use-result-texts.ts';
import type { ViewProps } from '../result/viewer.ts';
import { Panel } from '../shell/panel.tsx';
import { DataTable } from '../tables/data-table.tsx';
import { SizingNote } from './sizing-note.tsx';

export function BarTable({ run, layout, step }: ViewProps<'section'>) {
  const t = useTranslations('section');
  const texts = useResultTexts();
  const numbers = useNumbers();
  const { bars } = layout.geometry;
  const { barStrain, barStress } = step.fields;
  const prestressed = bars.some(({ prestress }) => prestress !== 0);
  const fixed = (heading: string, digits: number) => ({
    heading,
    write: (cell: unknown) => numbers.fixed(Number(cell), digits),
  });
  const columns = [
    { heading: t('steel') },
    fixed(t('barX', { unit: 'mm' }), 1),
    fixed(t('barY', { unit: 'mm' }), 1),
    { heading: texts.heading('diameter', 'mm') },
    fixed(texts.heading('area', 'mm²'), 1),
    ...(prestressed ? [fixed(texts.heading('prestress', 'MPa'), 1)] : []),
    fixed(texts.heading('barStrain', '‰'), 3),
    fixed(texts.heading('barStress', layout.fields.barStress.unit), 1),
  ];
  const rows = bars.map(({ steel, x, y, diameter, area, prestress }, i) => [
    steel,
    x,
    y,
    diameter,
    area,
    ...(prestressed ? [prestress] : []),
    1000 * barStrain[i],
    barStress[i],
  ]);
  return (
    <Panel title={t('bars')} aside={t('atStep', { step: step.index })}>
      <SizingNote outcome={run.outcome} />
      <DataTable columns={columns} rows={rows} pageSize={8} />
    </Panel>
  );
}
