import { WIDTH_BOUNDS } from '../beam/cracks.ts';
import type { Range } from '../drawing/range.ts';
import { plus, type Vector } from '../frame/camera.ts';
import type { Words } from '../words/words.ts';
import { type Bands, bandsOf, evenBounds, levelsIn, MESH_COLOURS, roundBounds } from './bands.ts';
import { pointOf } from './cells.ts';
import type { DesignMap } from './design-map.ts';
import { displaced, type Fields, type Mesh } from './mesh.ts';
import { regionName } from './regions.ts';
import { CASING, crackStrokes, crackWidthPixels, joined, memberStrokes, pairStrokes, penOf } from './strokes.ts';
import { extremesOf, type Topic, topicName, valuesOf, valueWriter } from './topics.ts';

/** Levels that stand for no value: of an element that is not checked, and of one that nothing can save. */
export const UNCHECKED = -1e9;
export const UNBOUNDED = 1e9;
/** A face that is turned right away from the light keeps this much of its colour. */
export const SHADE = 0.76;

export interface KeyEntry {
  label: string;
  colour: string;
  /** Of a line, in pixels. Without it the entry is an area. */
  width?: number;
}

/** What the WebGL painter and the plain one draw, and what its colours mean. It does not depend on the camera. */
export interface Scene {
  mesh: Mesh;
  topic: Topic;
  /** x, y, z of each node as it is drawn. */
  positions: Float64Array;
  /** For each vertex of the skin; the whole part is an index into `colours`. */
  levels: Float32Array;
  colours: string[];
  strokes: Float64Array;
  title: string;
  bands?: Bands;
  /** The bands' bounds, as they are written. */
  ticks: string[];
  entries: KeyEntry[];
  /** As the result has them, even where the picture is smoothed. */
  values: ArrayLike<number>;
  checked?: Uint8Array;
  extremes: ReturnType<typeof extremesOf>;
  isSmoothed: boolean;
}

export interface SceneChoice {
  topic: Topic;
  fields: Fields;
  design?: DesignMap;
  /** On the displacements; 0 draws the mesh at rest. */
  factor?: number;
  /** In the default unit. Without them the colours span the values. */
  limits?: Range;
  /** Shades element values between their means at the nodes. */
  smooth?: boolean;
}

const MOST_REGIONS = 8;
const UNSIGNED = /^(displacement$|utilisation|required|(crossC|c)rackWidth)|Criterion|[mM]ises/;
const SIGNED = /^(u[xyz]$|(stress|moment|force)[XYZ]|member|hinge|principal)/;
/** Round-off, in any of the default units. */
const NOISE = 1e-9;

/** Thickness and bars jump at a region's border, and forces at a fold, so no mean is taken across them. */
function smoothed({ skin, cells, geometry }: Mesh, values: ArrayLike<number>): (vertex: number) => number {
  const { nodes, elements, faces, normals } = skin;
  const heads = new Int32Array(geometry.positions.length / 3).fill(-1);
  const nexts = nodes.map((node, vertex) => {
    const next = heads[node];
    heads[node] = vertex;
    return next;
  });
  return (vertex) => {
    let [sum, count] = [0, 0];
    const a = 3 * faces[vertex];
    for (let other = heads[nodes[vertex]]; other >= 0; other = nexts[other]) {
      const b = 3 * faces[other];
      const cosine = normals[a] * normals[b] + normals[a + 1] * normals[b + 1] + normals[a + 2] * normals[b + 2];
      if (cosine < 0.9 || cells.regions[elements[other]] !== cells.regions[elements[vertex]]) continue;
      sum += values[elements[other]];
      count++;
    }
    return sum / count;
  };
}

function contours(words: Words, mesh: Mesh, { topic, design, limits }: SceneChoice, values: ArrayLike<number>) {
  const { t, numbers } = words;
  const isDesign = topic.group === 'design';
  const checked = isDesign ? design?.checked : undefined;
  const finite = checked?.map((counts, at) => counts && Number(values[at] !== Infinity));
  const { min: { value: min } = { value: 0 }, max: { value: max } = { value: 0 } } = extremesOf(values, finite) ?? {};
  const isNoise = mesh.geometry.lengthUnit !== '' && Math.max(-min, max) < NOISE;
  const signed = SIGNED.test(topic.name) || (min < 0 && !UNSIGNED.test(topic.name));
  const isRatio = topic.name === 'utilisation' || topic.name.includes('Criterion');
  const { factor } = numbers.scale(topic.unit);
  const own = isRatio
    ? { min: 0, max: 1 }
    : isNoise
      ? { min: 0, max: 0 }
      : { min: signed ? min : Math.min(min, 0), max };
  const bands = bandsOf(limits ? evenBounds(limits, factor) : roundBounds(own, factor), signed && !isRatio);
  const { bounds, colours } = bands;
  const [low, high] = [bounds[0], bounds[bounds.length - 1]];
  if (isRatio && high >= 1) colours[colours.length - 1] = MESH_COLOURS.overloaded;
  // No crack and no need of steel are plain concrete.
  const hasNone = low === 0 && min === 0 && /^required|rackWidth/.test(topic.name);
  if (hasNone || (isRatio && low === 0)) colours[0] = MESH_COLOURS.concrete;

  const level = levelsIn(bands);
  const levelOf = (value: number) => {
    if (value === Infinity) return UNBOUNDED;
    if (isRatio && high === 1 && value > 1) return Math.max(level(value), colours.length - 0.999);
    return hasNone && value === 0 ? 0.999 : level(isNoise ? 0 : value);
  };
  const write = valueWriter(words, mesh, topic);
  const entries: (KeyEntry | false | undefined)[] = [
    (level(max) >= colours.length - 1 || (isRatio && max > high)) && {
      label: `> ${write(high)}`,
      colour: colours[colours.length - 1],
    },
    !isNoise && level(min) < 1 && { label: `< ${write(low)}`, colour: colours[0] },
    hasNone && { label: t('mesh.none'), colour: colours[0] },
    checked?.some((counts, at) => counts && values[at] === Infinity) && {
      label: write(Infinity),
      colour: MESH_COLOURS.unbounded,
    },
    checked?.includes(0) && { label: t('mesh.unchecked'), colour: MESH_COLOURS.unchecked },
  ];
  return { bands, levelOf, checked, ticks: bounds.map(write), entries: entries.filter((entry) => !!entry) };
}

function crackKey({ t, numbers }: Words): KeyEntry[] {
  const bounds = WIDTH_BOUNDS.map(numbers.scale('mm').number);
  return MESH_COLOURS.cracks.map((colour, level) => ({
    label: t(level < bounds.length ? 'beam.legend.upTo' : 'beam.legend.over', {
      bound: bounds[Math.min(level, bounds.length - 1)],
    }),
    colour,
    width: crackWidthPixels(level),
  }));
}

function regionKey(words: Words, { geometry, cells }: Mesh): KeyEntry[] {
  const used = [...new Set(cells.regions.subarray(0, cells.elementCount))].sort((a, b) => a - b);
  if (used.length < 2) return [];
  return used.slice(0, MOST_REGIONS).map((region) => ({
    label: regionName(words, geometry, region),
    colour: MESH_COLOURS.regions[region % MOST_REGIONS],
  }));
}

export function sceneOf(words: Words, mesh: Mesh, choice: SceneChoice): Scene {
  const { t, numbers } = words;
  const { topic, fields, design, factor = 0, smooth } = choice;
  const { skin, cells, geometry } = mesh;
  const { group, on } = topic;
  const positions = displaced(mesh, fields, factor);
  const values = group === 'model' ? [] : valuesOf(mesh, topic, fields, design);
  const shading = group === 'cracks' || values.length === 0 ? undefined : contours(words, mesh, choice, values);
  const isSmoothed = smooth === true && on === 'elements' && group === 'results';
  const levels = new Float32Array(skin.nodes.length);
  let colours = [MESH_COLOURS.concrete];
  if (group === 'model') {
    colours = MESH_COLOURS.regions;
    skin.elements.forEach((element, vertex) => (levels[vertex] = (cells.regions[element] % MOST_REGIONS) + 0.5));
  } else if (shading && on !== 'members') {
    const { levelOf, checked } = shading;
    const mean = isSmoothed ? smoothed(mesh, values) : undefined;
    colours = shading.bands.colours;
    for (let vertex = 0; vertex < levels.length; vertex++) {
      const at = on === 'nodes' ? skin.nodes[vertex] : skin.elements[vertex];
      levels[vertex] = checked?.[at] === 0 ? UNCHECKED : levelOf(mean ? mean(vertex) : values[at]);
    }
  }

  const entries = shading?.entries ?? (group === 'cracks' ? crackKey(words) : regionKey(words, mesh));
  const hinges = fields.hingeMoment;
  const members: Float64Array[] = [];
  if (shading && on === 'members') {
    const own = shading.bands.colours;
    const colourAt = (member: number) =>
      own[Math.min(Math.max(Math.floor(shading.levelOf(values[member])), 0), own.length - 1)];
    members.push(memberStrokes(mesh, positions, () => penOf(MESH_COLOURS.outline, CASING)));
    members.push(memberStrokes(mesh, positions, (member) => penOf(colourAt(member), 7)));
  } else {
    const senseOf = (moment = 0) => (moment > 0 ? 'sagging' : moment < 0 ? 'hogging' : 'member');
    members.push(memberStrokes(mesh, positions, (member) => penOf(MESH_COLOURS[senseOf(hinges?.[member])], 3.5)));
    for (const sense of ['sagging', 'hogging'] as const) {
      if (hinges?.some((moment) => senseOf(moment) === sense))
        entries.push({ label: t(`mesh.${sense}`), colour: MESH_COLOURS[sense], width: 3.5 });
    }
  }
  const strokes = joined([
    pairStrokes(factor === 0 ? [] : skin.outline, geometry.positions, penOf(MESH_COLOURS.unloaded, 0.7)),
    pairStrokes(skin.outline, positions, penOf(MESH_COLOURS.outline, 1.1)),
    ...(group === 'cracks' ? [crackStrokes(mesh, positions, fields, topic.name)] : []),
    ...members,
  ]);
  return {
    ...{ mesh, topic, positions, levels, colours, strokes, entries, values, isSmoothed },
    title: numbers.scale(topic.unit).label(topicName(words, topic)),
    bands: shading?.bands,
    ticks: shading?.ticks ?? [],
    checked: shading?.checked,
    extremes: extremesOf(values, shading?.checked),
  };
}

/** Where a place on the mesh at rest is drawn. It moves with the nearest node. */
export function carried({ mesh, positions }: Scene, place: Vector): Vector {
  const node = mesh.nearestNode(place);
  return plus(plus(place, pointOf(positions, node)), pointOf(mesh.geometry.positions, node), -1);
}

/** How dark the lines between elements are, from 0 to 1. They fade before they could hide the colours. */
export function meshLineStrength({ skin }: Mesh, scale: number): number {
  return 0.26 * Math.min(Math.max((skin.side * scale - 3) / 9, 0), 1);
}
