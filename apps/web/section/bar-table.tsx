import { useTranslations } from 'use-intl';
import type { Scale } from '../../../libs/presentation/words/numbers.ts';
import { useWords } from '../i18n/use-words.ts';
import type { ViewProps } from '../result/viewer.ts';
import { Panel } from '../shell/panel.tsx';
import { DataTable } from '../tables/data-table.tsx';
import { SizingNote } from './sizing-note.tsx';

export function BarTable({ run, layout, step }: ViewProps<'section'>) {
  const t = useTranslations('section');
  const { texts, numbers } = useWords();
  const { bars } = layout.geometry;
  const { barStrain, barStress } = step.fields;
  const prestressed = bars.some(({ prestress }) => prestress !== 0);
  const fixed = (heading: string, scale: Scale, digits: number) => ({
    heading,
    write: (cell: unknown) => scale.fixed(Number(cell), digits),
  });
  const named = (quantity: string, unit: string, digits: number) =>
    fixed(numbers.scale(unit).heading(quantity), numbers.scale(unit), digits);
  const length = numbers.scale('mm');

  const columns = [
    { heading: t('steel') },
    fixed(t('barX', { unit: length.unit }), length, 1),
    fixed(t('barY', { unit: length.unit }), length, 1),
    { heading: length.heading('diameter'), write: (cell: unknown) => length.number(Number(cell)) },
    named('area', 'mm²', 1),
    ...(prestressed ? [named('prestress', 'MPa', 1)] : []),
    named('barStrain', '‰', 3),
    named('barStress', layout.fields.barStress.unit, 1),
  ];
  const rows = bars.map(({ steel, x, y, diameter, area, prestress }, i) => [
    texts.material(steel),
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
