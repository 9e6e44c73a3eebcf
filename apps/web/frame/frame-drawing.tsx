import { Checkbox, Group } from '@mantine/core';
import { clamp, useElementSize, useMergedRef } from '@mantine/hooks';
import { IconFocusCentered, IconRotate, IconRotateClockwise } from '@tabler/icons-react';
import { useMemo, useState } from 'react';
import { useTranslations } from 'use-intl';
import { ChartMenu } from '../charts/chart-menu.tsx';
import drawing from '../drawing/drawing.module.css';
import { EventMark } from '../drawing/event-mark.tsx';
import { magnification } from '../../../libs/presentation/drawing/magnification.ts';
import { nearestPixel } from '../drawing/pointer.ts';
import { Readings } from '../drawing/readings.tsx';
import { ViewButton, ZoomButtons } from '../drawing/zoom-buttons.tsx';
import { useWords } from '../i18n/use-words.ts';
import type { ViewProps } from '../result/viewer.ts';
import { Panel } from '../shell/panel.tsx';
import { Axes } from './axes.tsx';
import {
  MOST_ZOOM,
  plus,
  projectionOf,
  startingCamera,
  turned,
  zoomed,
  type Vector,
} from '../../../libs/presentation/frame/camera.ts';
import { ForceDiagram } from './force-diagram.tsx';
import classes from './frame.module.css';
import { Hinges, Supports } from './joints.tsx';
import { Loads } from './loads.tsx';
import { axesPath, halfDepth, MemberBands } from './member-lines.tsx';
import { typicalLength } from '../../../libs/presentation/frame/members.ts';
import { ownEvents, pickedStation } from './picked-station.ts';
import { netLoads } from '../../../libs/presentation/frame/net-loads.ts';
import { attachmentsOf, poseOf } from '../../../libs/presentation/frame/pose.ts';
import { SceneLegend } from './scene-legend.tsx';
import { ScenePicker } from './scene-picker.tsx';
import { sceneTable } from './scene-table.ts';
import { useCamera } from './use-camera.ts';
import { useScene } from './use-scene.ts';

const READINGS = ['age', 'loadFactor', 'maxDisplacement', 'maxCrackWidth'];
const MARGIN = 84;
const HEIGHT = { least: 480, most: 760, perMember: 38 };
const TURN = 15;

export function FrameDrawing(view: ViewProps<'frame'>) {
  const { layout, step, onSelect } = view;
  const { geometry } = layout;
  const { plane } = geometry;
  const t = useTranslations('frame');
  const words = useWords();
  const choice = useScene(view);
  const { scene } = choice;
  const { camera, setCamera, sheetRef, handlers } = useCamera(plane);
  const { ref: sizeRef, width, height } = useElementSize();
  const ref = useMergedRef(sizeRef, sheetRef);
  const [showLoads, setShowLoads] = useState(true);

  const positions = geometry.nodes.map(({ position }) => position);
  const typical = useMemo(() => typicalLength(geometry), [geometry]);
  const levels = positions.map(([, , z]) => z);
  const storeys = (Math.max(...levels) - Math.min(...levels)) / typical;
  const projection = projectionOf(
    camera,
    positions,
    { width: Math.max(width, 280), height: Math.max(height, 280) },
    Math.min(MARGIN, width / 6),
  );
  const { scale } = projection;
  const member = typical * scale;

  // In mm on the frame, so that the factor does not change as the reader zooms or turns it.
  const room = typical * Math.max(0.12, 0.07 * storeys);
  const magnified =
    scene.type === 'buckling' ? (0.8 * room) / scene.largest : Math.max(magnification(scene.largest, room), 1);
  const atRest = poseOf(geometry, projection);
  const pose = 'movement' in scene ? poseOf(geometry, projection, scene.movement, magnified) : atRest;
  const inset = 'movement' in scene ? halfDepth(geometry, scale) : 0;
  const [x, y] = pose.stations[pickedStation(view)];
  const attach = useMemo(() => attachmentsOf(geometry), [geometry]);
  const carried = (position: Vector) => {
    const { set, index } = attach(position);
    return plus(projection.place(position), plus(pose[set][index], atRest[set][index], -1));
  };
  const gaugeAt = carried(geometry.gauge.position);
  const ofStep = choice.source === 'step';
  const failure = ownEvents(view).find((event) => event.type === 'failure' && event.step <= step.index);

  return (
    <Panel
      title={t('title')}
      aside={
        ofStep && (
          <Group gap="2px 16px">
            <Readings names={READINGS} layout={layout} step={step} />
          </Group>
        )
      }
    >
      <ChartMenu
        table={() => sceneTable(scene, view, words)}
        note={
          ofStep
            ? [layout.stages[step.stage].combination, words.t('drawing.step', { step: step.index })]
                .filter(Boolean)
                .join(' · ')
            : undefined
        }
      />
      <Group gap="xs" px="md" pb={6} data-controls>
        <ScenePicker {...choice} />
        <Group gap="sm" ml="auto">
          {scene.type === 'deformed' && (
            <Checkbox
              size="xs"
              label={t('loads')}
              checked={showLoads}
              onChange={(event) => setShowLoads(event.currentTarget.checked)}
            />
          )}
          <ZoomButtons
            canShrink={camera.zoom > 1}
            canGrow={camera.zoom < MOST_ZOOM}
            onZoom={(factor) => setCamera(zoomed(camera, factor))}
          >
            {!plane && (
              <ViewButton label={t('turnLeft')} onClick={() => setCamera(turned(camera, -TURN))}>
                <IconRotateClockwise size={14} />
              </ViewButton>
            )}
            {!plane && (
              <ViewButton label={t('turnRight')} onClick={() => setCamera(turned(camera, TURN))}>
                <IconRotate size={14} />
              </ViewButton>
            )}
            <ViewButton label={t('fit')} onClick={() => setCamera(startingCamera(plane))}>
              <IconFocusCentered size={14} />
            </ViewButton>
          </ZoomButtons>
        </Group>
      </Group>
      <div
        ref={ref}
        className={classes.sheet}
        style={{ minHeight: clamp(storeys * HEIGHT.perMember + 2 * MARGIN, HEIGHT.least, HEIGHT.most) }}
        data-step={step.index}
        {...handlers((at) => onSelect(nearestPixel(pose.stations, at)))}
      >
        <svg role="img" aria-label={t('figure')}>
          <Axes projection={projection} />
          {/* First, so that no figure loses a digit under one. */}
          <Supports {...{ geometry, pose, projection, inset }} />
          {'movement' in scene ? (
            <>
              <path className={drawing.unloaded} d={axesPath(geometry, atRest)} />
              <MemberBands {...{ geometry, pose, scale }} states={ofStep ? step.fields.state : undefined} />
            </>
          ) : (
            <ForceDiagram
              {...{ geometry, pose, projection }}
              force={scene.force}
              unit={layout.fields[scene.force].unit}
              series={scene.series}
              largest={scene.largest}
              reach={Math.min(0.55 * member, 62 * Math.sqrt(camera.zoom))}
            />
          )}
          <Hinges geometry={geometry} pose={pose} />
          {scene.type === 'deformed' && showLoads && (
            <Loads
              loads={netLoads(geometry.loads, step.fields.loadScale)}
              {...{ geometry, projection }}
              place={carried}
              reach={Math.min(0.25 * member, 28)}
              gap={inset + 1}
            />
          )}
          {scene.type === 'deformed' && <circle className={drawing.gauge} cx={gaugeAt[0]} cy={gaugeAt[1]} r={2.6} />}
          <circle className={classes.picked} cx={x} cy={y} r={10} />
          {ofStep && failure?.values.station && (
            <EventMark event={failure} at={pose.stations[failure.values.station.value]} />
          )}
        </svg>
        <span className={classes.hint} data-controls>
          {t(plane ? 'hint.plane' : 'hint.space')}
        </span>
      </div>
      <SceneLegend {...{ scene, layout, magnified }} />
    </Panel>
  );
}
