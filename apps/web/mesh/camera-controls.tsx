import { Button } from '@mantine/core';
import { IconFocusCentered, IconRotate, IconRotateClockwise } from '@tabler/icons-react';
import { useTranslations } from 'use-intl';
import { turned } from '../../../libs/presentation/frame/camera.ts';
import type { Mesh } from '../../../libs/presentation/mesh/mesh.ts';
import {
  cameraAt,
  LEAST_ZOOM,
  type MeshCamera,
  MOST_ZOOM,
  type Preset,
  PRESETS,
} from '../../../libs/presentation/mesh/view.ts';
import { ViewButton, ZoomButtons } from '../drawing/zoom-buttons.tsx';

const TURN = 15;
const OFFERED: Record<Mesh['geometry']['view'], Preset[]> = {
  wall: [],
  slab: ['plan', 'space'],
  shell: ['plan', 'front', 'side', 'space'],
  solid: ['plan', 'front', 'side', 'space'],
};

interface Props {
  mesh: Mesh;
  camera: MeshCamera;
  onChange: (camera: MeshCamera) => void;
  onZoom: (factor: number) => void;
}

export function CameraControls({ mesh, camera, onChange, onZoom }: Props) {
  const t = useTranslations();
  const presets = OFFERED[mesh.geometry.view];
  const isAt = (preset: Preset) =>
    PRESETS[preset].azimuth === camera.azimuth && PRESETS[preset].elevation === camera.elevation;
  return (
    <>
      <Button.Group>
        {presets.map((preset) => (
          <Button
            key={preset}
            size="compact-xs"
            h={24}
            variant={isAt(preset) ? 'filled' : 'default'}
            aria-pressed={isAt(preset)}
            onClick={() => onChange(cameraAt(mesh, preset))}
          >
            {t(`meshViewer.presets.${preset}`)}
          </Button>
        ))}
      </Button.Group>
      <ZoomButtons canShrink={camera.zoom > LEAST_ZOOM} canGrow={camera.zoom < MOST_ZOOM} onZoom={onZoom}>
        {presets.length > 0 && (
          <>
            <ViewButton label={t('frame.turnLeft')} onClick={() => onChange(turned(camera, -TURN))}>
              <IconRotateClockwise size={14} />
            </ViewButton>
            <ViewButton label={t('frame.turnRight')} onClick={() => onChange(turned(camera, TURN))}>
              <IconRotate size={14} />
            </ViewButton>
          </>
        )}
        <ViewButton label={t('meshViewer.fit')} onClick={() => onChange(cameraAt(mesh, camera.preset))}>
          <IconFocusCentered size={14} />
        </ViewButton>
      </ZoomButtons>
    </>
  );
}
