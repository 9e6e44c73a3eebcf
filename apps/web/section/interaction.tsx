import { Group, NativeSelect, NumberInput, SimpleGrid, Slider } from '@mantine/core';
import { useMemo, useState } from 'react';
import { useTranslations } from 'use-intl';
import type { Outcome, Table } from '../../../libs/model/result.ts';
import { useNumbers } from '../i18n/use-numbers.ts';
import { scaledPoint } from '../result/chart-axes.ts';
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
  const numbers = useNumbers();
  const [design, normative] = useMemo(() => BASES.map((basis) => curvesOf(tables, basis)), [tables]);
  const angles = [...design.keys()];
  const [angle, setAngle] = useState(angles.at(0) ?? 0);
  const data = useMemo((): CapacityData => {
    const [moment, force] = ['kN·m', 'kN'].map(numbers.scale);
    const shown = scaledPoint(moment, force);
    const lines = { design: design.get(angle) ?? [], normative: normative.get(angle) ?? [] };
    const size = Math.max(0, ...lines.design.map(([along]) => Math.abs(along)));
    return {
      lines: { design: lines.design.map(shown), normative: lines.normative.map(shown) },
      points: loads.map((load) => {
        const { along, across } = resolve(load, angle);
        return { load, at: shown([along, load.axialForce]), projected: Math.abs(across) > IN_PLANE * size };
      }),
      titles: { x: moment.heading('moment'), y: force.heading('axialForce') },
      inverse: true,
      rule: hasSurface ? force.convert(cut) : undefined,
    };
  }, [angle, cut, design, hasSurface, loads, normative, numbers]);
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
        note={`${t('plane')} ${labelOf(angle)}`}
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
  const numbers = useNumbers();
  const force = numbers.scale('kN');
  const [low, high] = [design[0].axialForce, design[design.length - 1].axialForce];
  const data = useMemo((): CapacityData => {
    const moment = numbers.scale('kN·m');
    const shown = scaledPoint(moment, moment);
    const distance = ({ axialForce }: LoadPoint) => Math.abs(axialForce - cut) / (high - low);
    return {
      lines: { design: contourAt(design, cut).map(shown), normative: contourAt(normative, cut).map(shown) },
      points: loads
        .filter((load) => distance(load) <= NEARBY)
        .map((load) => ({ load, at: shown([load.momentX, load.momentY]), projected: distance(load) > IN_PLANE })),
      titles: { x: moment.heading('momentX'), y: moment.heading('momentY') },
    };
  }, [cut, design, high, loads, low, normative, numbers]);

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
            thumbValueText={numbers.quantity({ value: cut, unit: 'kN' })}
            min={Math.ceil(low)}
            max={Math.floor(high)}
            value={cut}
            onChange={onCut}
          />
          {t('force', { unit: force.unit })}
          <ForceInput value={force.convert(cut)} onChange={(typed) => onCut(force.toStored(typed))} />
        </Group>
      }
    >
      <CapacityChart
        label={t('contourTitle')}
        data={data}
        projection={t('offLevel')}
        note={`N = ${numbers.quantity({ value: cut, unit: 'kN' })}`}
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
  const point = useNumbers().number(0.5)[1];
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
      decimalSeparator={point}
      allowedDecimalSeparators={['.', ',']}
      aria-label={t('level')}
      value={typed ?? value}
      onChange={type}
      onBlur={() => setTyped(undefined)}
    />
  );
}
