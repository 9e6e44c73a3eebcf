import { stationsOf } from '../../../libs/presentation/frame/members.ts';
import type { Words } from '../../../libs/presentation/words/words.ts';
import type { ChartTable } from '../charts/chart-menu.tsx';
import { type ChartColumn, scaledTable } from '../charts/scaled-table.ts';
import type { ViewProps } from '../result/viewer.ts';
import type { Scene } from './use-scene.ts';

const MOVEMENTS = ['ux', 'uy', 'uz'];

/** What the sheet draws, a row to each station. */
export function sceneTable(
  scene: Scene,
  { layout, step }: ViewProps<'frame'>,
  { t, texts, numbers }: Words,
): ChartTable {
  function drawn(): { column: ChartColumn; values: number[] }[] {
    if (scene.type === 'buckling') {
      return MOVEMENTS.map((name, axis) => ({
        column: texts.name(name),
        values: scene.mode.shape.map((move) => move[axis]),
      }));
    }
    if (scene.type === 'deformed') {
      return MOVEMENTS.filter((name) => name in layout.fields).map((name) => ({
        column: [name, numbers.scale(layout.fields[name].unit)],
        values: step.fields[name],
      }));
    }
    const scale = numbers.scale(layout.fields[scene.force].unit);
    const name = texts.name(scene.force);
    return scene.series.map(({ values, sign }) => ({
      column: scale.label(sign ? t('tables.bound', { name, bound: sign < 0 ? 'Min' : 'Max' }) : name),
      values: values.map(scale.convert),
    }));
  }
  const series = drawn();
  return scaledTable(
    [texts.name('member'), ['x', numbers.scale('mm')], ...series.map(({ column }) => column)],
    layout.geometry.members.flatMap((member) =>
      stationsOf(member).map((station) => [
        member.name,
        layout.points.stations[station],
        ...series.map(({ values }) => values[station]),
      ]),
    ),
  );
}
