import type { FrameGeometry } from '../../model/frame-geometry.ts';
import type { BeamGeometry, DrawnLoad } from '../../model/geometry.ts';
import type { Layout } from '../../model/result.ts';
import type { SectionGeometry } from '../../model/section-geometry.ts';
import { placeBars, sectionOutline } from '../../presentation/beam/section-shape.ts';
import { lengthOf, plus } from '../../presentation/frame/camera.ts';
import { makeUpOf } from '../../presentation/section/make-up.ts';
import { frameScheme } from '../figures/frame.ts';
import { sectionPicture } from '../figures/section.ts';
import { numbers, t, texts, words } from '../words.ts';
import { DASH, facts, figure, heading, numeric, remark, type Block } from './blocks.ts';
import { longTable } from './long-table.ts';

const MOST_SECTIONS = 12;
const FREEDOMS = ['x', 'y', 'z', 'rx', 'ry', 'rz'];
const PLANE_FREEDOMS = [0, 2, 4];

const word = (key: string, params = {}) => t(`note.inputs.${key}`, params);
const amount = (value: number, unit: string) => numbers.quantity({ value, unit });
const mm = (value: number) => amount(value, 'mm');
const makeUp = (section: Parameters<typeof makeUpOf>[0]) =>
  makeUpOf(section, words).map(([name, value]): [string, string] => [name, value]);

function loadValue(load: DrawnLoad): string {
  switch (load.type) {
    case 'distributed':
      return [...new Set([load.start, load.end].map((value) => amount(value, 'kN/m')))].join(' … ');
    case 'temperature':
      return t('beam.heat', { top: amount(load.top, '°C'), bottom: amount(load.bottom, '°C') });
    default:
      return amount(load.value, { point: 'kN', moment: 'kN·m', settlement: 'mm' }[load.type]);
  }
}

function beamInputs(beam: BeamGeometry, stages: Layout['stages']): Block[] {
  const { length, height, supports, bars, loads, gauge } = beam;
  const outline = sectionOutline(beam, 0, height).map(([x, depth]) => ({ x, y: -depth }));
  const cut = placeBars(
    beam,
    bars.filter(({ from, to }) => from <= gauge && gauge <= to),
  ).map(({ offset, depth, diameter }) => ({ x: offset, y: -depth, diameter }));
  return [
    facts([
      [word('length'), mm(length)],
      [word('supports'), supports.map(({ type, x }) => word('support', { type, x: mm(x) })).join(' · ')],
      [t('section.concrete'), beam.concrete],
    ]),
    figure(sectionPicture({ parts: [{ rings: [outline] }], bars: cut }), word('beamSection', { x: mm(gauge) })),
    ...(bars.length > 0 ? [heading(2, word('bars'))] : []),
    ...longTable(
      [t('section.bars'), ...[texts.name('area'), word('depth'), word('from'), word('to')].map(numeric)],
      bars,
      ({ count, diameter, steel, area, depth, from, to }) => [
        Number.isInteger(count)
          ? t('section.barsByCount', { count, diameter: numbers.number(diameter), steel })
          : t('section.barsByArea', { area: `Ø${numbers.number(diameter)}`, steel }),
        amount(area, 'mm²'),
        ...[depth, from, to].map(mm),
      ],
    ),
    ...(loads.length > 0 ? [heading(2, word('loads')), remark(word('loadSigns'))] : []),
    ...longTable([t('checks.stage'), word('action'), t('checks.place'), numeric(t('note.value'))], loads, (load) => [
      texts.stage(stages[load.stage]),
      word('loadType', { type: load.type === 'distributed' && load.selfWeight ? 'selfWeight' : load.type }),
      'x' in load ? mm(load.x) : `${numbers.number(load.from)} – ${mm(load.to)}`,
      loadValue(load),
    ]),
  ];
}

function sectionInputs(section: SectionGeometry, resized: boolean): Block[] {
  const { stirrups, bars } = section;
  const prestressed = bars.some(({ prestress }) => prestress !== 0);
  return [
    facts([
      ...makeUp(section),
      [
        t('section.stirrups'),
        stirrups &&
          t('section.stirrupsValue', {
            ...stirrups,
            diameter: numbers.number(stirrups.diameter),
            spacing: mm(stirrups.spacing),
          }),
      ],
    ]),
    ...(resized ? [remark(t('section.sized'), 'caution')] : []),
    figure(sectionPicture(section), word('section')),
    ...longTable(
      [
        t('section.steel'),
        ...[
          t('section.barX', { unit: 'mm' }),
          t('section.barY', { unit: 'mm' }),
          texts.heading('diameter', 'mm'),
          texts.heading('area', 'mm²'),
        ].map(numeric),
        ...(prestressed ? [numeric(texts.heading('prestress', 'MPa'))] : []),
      ],
      bars,
      ({ steel, x, y, diameter, area, prestress }) => [
        steel,
        ...[x, y, diameter, area, ...(prestressed ? [prestress] : [])].map(numbers.number),
      ],
    ),
  ];
}

function frameInputs(frame: FrameGeometry): Block[] {
  const { nodes, members, sections, stations, plane } = frame;
  const axes = plane ? [0, 2] : [0, 1, 2];
  return [
    figure(frameScheme(frame), word('scheme')),
    heading(2, word('nodes')),
    ...longTable([word('node'), ...axes.map((axis) => numeric(FREEDOMS[axis])), word('held')], nodes, (node) => [
      node.name,
      ...axes.map((axis) => numbers.number(node.position[axis])),
      node.support
        .flatMap((state, i) => {
          if (state === 'free' || (plane && !PLANE_FREEDOMS.includes(i))) return [];
          return state === 'held' ? FREEDOMS[i] : word('spring', { freedom: FREEDOMS[i] });
        })
        .join(', ') || DASH,
    ]),
    heading(2, word('members')),
    ...longTable(
      [texts.name('member'), word('nodes'), numeric(word('length')), t('section.drawingTitle'), word('hinges')],
      members,
      ({ name, nodes: ends, hinged, firstStation, stationCount }) => {
        const [from, to] = ends.map((node) => nodes[node]);
        const own = stations.slice(firstStation, firstStation + stationCount);
        return [
          name,
          `${from.name} – ${to.name}`,
          numbers.number(lengthOf(plus(to.position, from.position, -1))),
          [...new Set(own.map(({ section }) => sections[section].name))].join(', '),
          [from, to].flatMap((node, end) => (hinged[end] ? node.name : [])).join(', ') || DASH,
        ];
      },
    ),
    ...sections
      .filter(({ parts }) => parts.length > 0)
      .slice(0, MOST_SECTIONS)
      .map((section) =>
        figure(
          sectionPicture(section, 130),
          [word('frameSection', { name: section.name }), ...makeUp(section).map((row) => row.join(' '))].join(' · '),
        ),
      ),
    ...(sections.length > MOST_SECTIONS
      ? [remark(t('note.firstRows', { shown: MOST_SECTIONS, count: sections.length }))]
      : []),
  ];
}

/** `resized`: the bars' areas were found by the run, so the results are not for those given. */
export function inputBlocks({ geometry, stages }: Layout, resized: boolean): Block[] {
  const combined = stages.some(({ combination }) => combination !== undefined);
  const start = [heading(1, t('note.headings.inputs')), remark(word('intro', { type: geometry.type }))];
  if (geometry.type === 'section') return [...start, ...sectionInputs(geometry, resized)];
  return [
    ...start,
    ...(geometry.type === 'beam' ? beamInputs(geometry, stages) : frameInputs(geometry)),
    heading(2, word('stages')),
    ...longTable(
      [...(combined ? [t('checks.combination')] : []), t('checks.stage'), word('action')],
      stages,
      (stage) => [
        ...(combined ? [stage.combination ?? DASH] : []),
        texts.stage(stage),
        word('stageType', { type: stage.type.replace('-', '') }),
      ],
    ),
  ];
}
