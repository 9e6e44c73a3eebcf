import { Group, NativeSelect, NumberInput, SimpleGrid, Slider } from '@mantine/core';
import { useMemo, useState } from 'react';
import { useTranslations } from 'use-intl';
import type { Outcome, Table } from '../../../libs/model/result.ts';
import { useNumbers } from '../i18n/use-numbers.ts';
import { useResultTexts } from '../i18n/use-result-texts.ts';
import { LegendItem, LineSwatch } from '../result/legend.tsx';
import { Panel } from '../shell/panel.tsx';
import { CapacityChart } from './capacity-chart.tsx';
import type { CapacityData } from './capacity-option.ts';
import {
  BASES,
  contourAt,
  curvesOf,
  loadPointsOf,
  resolve,
  surfaceOf,
  type LoadPoint,
  type Surface,
} from '../../../libs/presentation/section/capacity.ts';

/** A point is in a chart's plane within this part of the chart's own size. */
const IN_PLANE = 0.002;
/** The contour is shown with the points within this part of the range of N. */
const NEARBY = 0.05;

interface CutProps {
  loads: LoadPoint[];
  /** The axial force of the contour. */
  cut: number;
  onCut: (axialForce: number) => void;
}

export function Interaction({ outcome: { tables } }: { outcome: Outcome }) {
  const loads = useMemo(() => loadPointsOf(tables), [tables]);
  const surfaces = useMemo(() => BASES.map((basis) => surfaceOf(tables, basis)), [tables]);
  const [cut, onCut] = useState(loads.at(0)?.axialForce ?? 0);
  if (!tables.some(({ id }) => id === 'interaction-design')) return null;
  const hasSurface = surfaces[0].length > 1;
  return (
    <SimpleGrid cols={{ base: 1, md: hasSurface ? 2 : 1 }} spacing="sm">
      <Meridian {...{ tables, loads, cut, onCut, hasSurface }} />
      {hasSurface && <Contour {...{ surfaces, loads, cut, onCut }} />}
    </SimpleGrid>
  );
}

function Meridian({ tables, loads, cut, onCut, hasSurface }: CutProps & { tables: Table[]; hasSurface: boolean }) {
  const t = useTranslations('interaction');
  const texts = useResultTexts();
  const numbers = useNumbers();
  const [design, normative] = useMemo(() => BASES.map((basis) => curvesOf(tables, basis)), [tables]);
  const angles = [...design.keys()];
  const [angle, setAngle] = useState(angles.at(0) ?? 0);
  const data = useMemo((): CapacityData => {
    const lines = { design: design.get(angle) ?? [], normative: normative.get(angle) ?? [] };
    const size = Math.max(0, ...lines.design.map(([moment]) => Math.abs(moment)));
    return {
      lines,
      points: loads.map((load) => {
        const { along, across } = resolve(load, angle);
        return { load, at: [along, load.axialForce], projected: Math.abs(across) > IN_PLANE * size };
      }),
      titles: { x: texts.heading('moment', 'kN·m'), y: texts.heading('axialForce', 'kN') },
      inverse: true,
      rule: hasSurface ? cut : undefined,
    };
  }, [angle, cut, design, hasSurface, loads, normative, texts]);
  const labelOf = (value: number) => t('angle', { angle: numbers.number(value) });

  return (
    <Panel
      title={t('title')}
      aside={
        <Group gap="xs">
          {t('plane')}
          {angles.length > 1 ? (
            <NativeSelect
              size="xs"
              aria-label={t('plane')}
              data={angles.map((value) => ({ value: String(value), label: labelOf(value) }))}
              value={angle}
              onChange={(event) => setAngle(Number(event.currentTarget.value))}
            />
          ) : (
            labelOf(angle)
          )}
        </Group>
      }
    >
      <CapacityChart
        label={t('title')}
        data={data}
        projection={t('offPlane')}
        onPick={(load) => onCut(load.axialForce)}
      >
        {hasSurface && (
          <LegendItem symbol={<LineSwatch colour="var(--shear)" />}>
            <span title={t('hint')}>{t('cut')}</span>
          </LegendItem>
        )}
      </CapacityChart>
    </Panel>
  );
}

function Contour({ surfaces: [design, normative], loads, cut, onCut }: CutProps & { surfaces: Surface[] }) {
  const t = useTranslations('interaction');
  const texts = useResultTexts();
  const [low, high] = [design[0].axialForce, design[design.length - 1].axialForce];
  const data = useMemo((): CapacityData => {
    const distance = ({ axialForce }: LoadPoint) => Math.abs(axialForce - cut) / (high - low);
    return {
      lines: { design: contourAt(design, cut), normative: contourAt(normative, cut) },
      points: loads
        .filter((load) => distance(load) <= NEARBY)
        .map((load) => ({ load, at: [load.momentX, load.momentY], projected: distance(load) > IN_PLANE })),
      titles: { x: texts.heading('momentX', 'kN·m'), y: texts.heading('momentY', 'kN·m') },
    };
  }, [cut, design, high, loads, low, normative, texts]);

  return (
    <Panel
      title={t('contourTitle')}
      aside={
        <Group gap="xs">
          <Slider
            w={170}
            size={4}
            thumbSize={14}
            label={null}
            thumbLabel={t('level')}
            min={Math.ceil(low)}
            max={Math.floor(high)}
            value={cut}
            onChange={onCut}
          />
          {t('force', { unit: 'kN' })}
          <ForceInput value={cut} onChange={onCut} />
        </Group>
      }
    >
      <CapacityChart
        label={t('contourTitle')}
        data={data}
        projection={t('offLevel')}
        onPick={(load) => onCut(load.axialForce)}
      >
        <span>{t(data.lines.design.length > 0 ? 'interpolated' : 'outside')}</span>
      </CapacityChart>
    </Panel>
  );
}

/** Keeps a half-typed number, such as a lone minus, to itself. */
function ForceInput({ value, onChange }: { value: number; onChange: (value: number) => void }) {
  const t = useTranslations('interaction');
  const [typed, setTyped] = useState<string>();
  function type(entry: number | string) {
    setTyped(typeof entry === 'string' ? entry : undefined);
    if (typeof entry === 'number') onChange(entry);
  }
  return (
    <NumberInput
      size="xs"
      w={84}
      hideControls
      decimalScale={1}
      aria-label={t('level')}
      value={typed ?? value}
      onChange={type}
      onBlur={() => setTyped(undefined)}
    />
  );
}
