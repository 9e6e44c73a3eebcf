import type { Triple } from '../../../fem/solid/element.ts';
import { addBodyLoad, addFaceLoad, type BodyForce } from '../../../fem/solid/loads.ts';
import { nameOf, shown, type Card } from '../../../model/deck/cards.ts';
import { DataLines } from '../../../model/deck/data-lines.ts';
import { deckMessage } from '../../../model/deck/messages.ts';
import type { Message } from '../../../model/message.ts';
import type { CellPlace, FacePlace, Region } from '../structure.ts';
import { History } from './history.ts';
import { faceKey, type DeckMesh } from './mesh.ts';

interface Load {
  keyword: string;
  value: number;
}
interface Pressure extends Load {
  place: FacePlace;
}
interface Acceleration extends Load {
  type: 'GRAV' | 'CENTRIF';
  target: string;
  places: CellPlace[];
  /** Of unit `value`. */
  field: BodyForce;
}
type Distributed = Pressure | Acceleration;

const vectorAt = (lines: DataLines, first: number): Triple => [
  lines.real(first, 0),
  lines.real(first + 1, 0),
  lines.real(first + 2, 0),
];

function directionAt(lines: DataLines, first: number): Triple {
  const [x, y, z] = vectorAt(lines, first);
  const size = Math.hypot(x, y, z);
  if (size === 0) throw lines.error(deckMessage('no-direction'), first);
  return [x / size, y / size, z / size];
}

/** The way from an axis to a point. */
const radius =
  (origin: Triple, axis: Triple) =>
  (at: Triple): Triple => {
    const along = axis.reduce((sum, part, i) => sum + part * (at[i] - origin[i]), 0);
    const part = (i: number) => at[i] - origin[i] - along * axis[i];
    return [part(0), part(1), part(2)];
  };

/** *DLOAD and *DSLOAD. A pressure is known by its face, and an acceleration by its set and direction. */
export class DistributedLoads {
  readonly history = new History<number | string, Distributed>();
  private known: { inherited: unknown; targets: Set<string> } | undefined;

  constructor(
    private readonly mesh: DeckMesh,
    private readonly regions: Region[],
    private readonly warn: (message: Message) => void,
  ) {}

  read(card: Card): void {
    const { history, mesh } = this;
    const { keyword } = card;
    const before = history.inherited;
    history.open(card);
    if (history.inherited !== before && [...before.values()].some((load) => load.keyword !== keyword)) {
      this.warn(deckMessage('both-cleared'));
    }
    for (const lines = new DataLines(card); lines.next();) {
      const type = nameOf(lines.text(1));
      const isOwn = keyword === 'DLOAD';
      if (isOwn && (type === 'GRAV' || type === 'CENTRIF')) this.readAcceleration(lines, type);
      else if (isOwn ? /^P\d$/.test(type) : type === 'P') {
        lines.limit(3);
        const value = lines.real(2);
        for (const place of isOwn ? mesh.facesOf(lines, 'P') : mesh.surfaceOf(lines)) {
          this.add(faceKey(place), { keyword, value, place });
        }
      } else {
        const options = isOwn ? 'P1…P6, GRAV, CENTRIF' : 'P';
        throw lines.error(deckMessage('load-type', { found: shown(lines.text(1)), options }), 1);
      }
    }
  }

  addForces(loads: Iterable<Distributed>, forces: Float64Array): void {
    for (const load of loads) {
      if ('place' in load) {
        const { block, cell, face } = load.place;
        addFaceLoad(block.cells, cell, face, { pressure: load.value }, forces);
        continue;
      }
      for (const { block, cell } of load.places) {
        addBodyLoad(block.cells, cell, load.field, load.value * this.regions[block.regions[cell]].density!, forces);
      }
    }
  }

  /** The loads of one step add up. */
  private add(key: number | string, load: Distributed): void {
    load.value += this.history.own.get(key)?.value ?? 0;
    this.history.own.set(key, load);
  }

  private readAcceleration(lines: DataLines, type: Acceleration['type']): void {
    const { mesh, history } = this;
    const isGravity = type === 'GRAV';
    lines.limit(isGravity ? 6 : 9);
    const value = lines.real(2);
    // Abaqus leaves the set out for the whole model.
    const target = lines.has(0) ? nameOf(lines.text(0)) : '';
    const places = Array.from(target ? mesh.elements.labels(lines) : mesh.elements.items.keys(), (label) =>
      mesh.cellOf(label),
    );
    for (const { block, cell } of places) {
      const { name, density } = this.regions[block.regions[cell]];
      if (density === undefined) throw lines.error(deckMessage('material-lacks', { name, keyword: '*DENSITY' }));
    }
    const [origin, axis] = isGravity
      ? [[0, 0, 0] as const, directionAt(lines, 3)]
      : [vectorAt(lines, 3), directionAt(lines, 6)];
    const key = [type, target, ...origin, ...axis.map((part) => Math.round(1e9 * part))].join();
    // A deck may give each element a line of gravity, so the other loads are looked at only where that is needed.
    if (!isGravity) {
      const all = [...history.inherited.keys(), ...history.own.keys()];
      if (all.some((other) => other !== key && String(other).startsWith(type)))
        throw lines.error(deckMessage('one-rotation'));
    } else if (!history.inherited.has(key) && this.weighed().has(target)) {
      this.warn(deckMessage('gravity-added', { name: shown(target) || '*' }));
    }
    this.add(key, {
      keyword: lines.card.keyword,
      value,
      type,
      target,
      places,
      field: isGravity ? axis : radius(origin, axis),
    });
  }

  /** The sets that have gravity from earlier steps. */
  private weighed(): Set<string> {
    const { inherited } = this.history;
    if (this.known?.inherited !== inherited) {
      const targets = [...inherited.values()].flatMap((load) =>
        'type' in load && load.type === 'GRAV' ? [load.target] : [],
      );
      this.known = { inherited, targets: new Set(targets) };
    }
    return this.known.targets;
  }
}
