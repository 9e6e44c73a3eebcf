import { useTranslations } from 'use-intl';
import { type State, STATES } from '../../../libs/studies/rows.ts';
import { BlockSwatch, Legend, LegendItem } from '../result/legend.tsx';
import { StateSymbol } from '../study/states.tsx';

interface Props {
  marks: { state: State; selected: boolean }[];
  /** What the grey marks are. */
  faint: string;
  remark?: string;
}

export function StateLegend({ marks, faint, remark }: Props) {
  const t = useTranslations('study.states');
  return (
    <Legend>
      {STATES.filter((state) => marks.some((mark) => mark.selected && mark.state === state)).map((state) => (
        <LegendItem key={state} symbol={<StateSymbol state={state} />}>
          {t(state)}
        </LegendItem>
      ))}
      {marks.some(({ selected }) => !selected) && (
        <LegendItem symbol={<BlockSwatch round colour="var(--ink-faint)" />}>{faint}</LegendItem>
      )}
      <span style={{ marginLeft: 'auto' }}>{remark}</span>
    </Legend>
  );
}
