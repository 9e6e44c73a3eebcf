import { Group } from '@mantine/core';
import { clamp, useElementSize, useMergedRef } from '@mantine/hooks';
import { useEffectEvent, useLayoutEffect, useRef, useState, type MouseEvent } from 'react';
import { useTranslations } from 'use-intl';
import { ChartMenu } from '../charts/chart-menu.tsx';
import { scaledTable } from '../charts/scaled-table.ts';
import classes from '../drawing/drawing.module.css';
import { magnification } from '../../../libs/presentation/drawing/magnification.ts';
import { rangeOf } from '../../../libs/presentation/drawing/range.ts';
import { Readings } from '../drawing/readings.tsx';
import { ZoomButtons } from '../drawing/zoom-buttons.tsx';
import { useNumbers } from '../i18n/use-numbers.ts';
import { useExtremeSteps } from '../player/use-extreme-steps.ts';
import type { ViewProps } from '../result/viewer.ts';
import { Panel } from '../shell/panel.tsx';
import { CrackLegend } from './crack-legend.tsx';
import { cutPlace } from './cut.ts';
import { Elevation } from './elevation.tsx';
import { ForceDiagram } from './force-diagram.tsx';
import { fitSheet } from '../../../libs/presentation/beam/sheet.ts';
import { nearestIndex } from '../../../libs/presentation/beam/stations.ts';

const DEFLECTION_ROOM = { least: 18, most: 48 };
const ZOOM_UNTIL_DEPTH = 150;
const WATCHED = ['maxMoment', 'maxDeflection', 'deflection', 'load'];
const READINGS = ['loadFactor', 'maxCrackWidth', 'cracks'];

const DIAGRAMS = [
  { field: 'moment', positive: 'down', colour: 'var(--accent)', height: 84 },
  { field: 'shear', positive: 'up', colour: 'var(--shear)', height: 64 },
  { field: 'axialForce', positive: 'up', colour: 'var(--steel)', height: 32 },
] as const;

export function BeamDrawing(view: ViewProps<'beam'>) {
  const { run, layout, step, onSelect } = view;
  const t = useTranslations();
  const numbers = useNumbers();
  const scroller = useRef<HTMLDivElement>(null);
  const { ref: measured, width } = useElementSize();
  const ref = useMergedRef(scroller, measured);
  const [zoom, setZoom] = useState(1);
  const envelope = [...useExtremeSteps(view, WATCHED), step];
  const rangeIn = (field: string) => rangeOf(envelope.map(({ fields }) => fields[field]));

  const sheet = fitSheet(layout.geometry, Math.max(width, 320), zoom);
  const travel = rangeIn('deflection');
  const depth = layout.geometry.height * sheet.scale;
  // A beam that sags by more than its own depth no longer reads as a beam.
  const room = clamp(0.8 * depth, DEFLECTION_ROOM.least, DEFLECTION_ROOM.most);
  const magnified = magnification((travel.max - travel.min) * sheet.scale, room);
  const cut = cutPlace(view);
  const failure = run.events.find((event) => event.type === 'failure' && event.step <= step.index);

  const showCut = useEffectEvent(() => {
    const left = sheet.toPixel(cut) - width / 2;
    if (scroller.current && Math.abs(scroller.current.scrollLeft - left) > width / 2)
      scroller.current.scrollTo({ left });
  });
  useLayoutEffect(() => {
    showCut();
  }, [zoom, view.selected]);

  function pick(event: MouseEvent<HTMLElement>) {
    const pixel = event.clientX - event.currentTarget.getBoundingClientRect().left;
    onSelect(nearestIndex(layout.points.joints, (pixel - sheet.left) / sheet.scale));
  }

  const diagrams = DIAGRAMS.filter(({ field }) => field in layout.fields);
  const drawn = ['deflection', ...diagrams.map(({ field }) => field)];
  const table = () =>
    scaledTable(
      [['x', numbers.scale('mm')], ...drawn.map((field) => [field, numbers.scale(layout.fields[field].unit)] as const)],
      layout.points.stations.map((x, i) => [x, ...drawn.map((field) => step.fields[field][i])]),
    );

  const aside = (
    <Group gap="2px 16px">
      <Readings names={READINGS} layout={layout} step={step} />
      <ZoomButtons
        canShrink={zoom > 1}
        canGrow={depth < ZOOM_UNTIL_DEPTH}
        onZoom={(factor) => setZoom(zoom * factor)}
      />
    </Group>
  );

  return (
    <Panel title={t('beam.title')} aside={aside}>
      <ChartMenu table={table} note={t('drawing.step', { step: step.index })} />
      <div ref={ref} className={classes.scroller} tabIndex={0}>
        <div className={classes.sheet} style={{ width: sheet.width }} data-step={step.index} onClick={pick}>
          <Elevation {...{ layout, step, envelope, failure, sheet, travel, magnified, cut }} />
          <div className={classes.legend} style={{ maxWidth: width }}>
            <CrackLegend magnified={magnified} />
          </div>
          {diagrams.map((diagram) => (
            <ForceDiagram
              key={diagram.field}
              {...diagram}
              {...{ layout, step, sheet, cut }}
              range={rangeIn(diagram.field)}
            />
          ))}
        </div>
      </div>
    </Panel>
  );
}
