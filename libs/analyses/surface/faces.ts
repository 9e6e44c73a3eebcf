import { crackWidth, type CrackBars, type CrackDuration, type Cracks } from '../../codes/manual/index.ts';
import type { SurfaceSet } from '../../fem/surface/surface-set.ts';
import { PlaneStressReading } from '../../materials/plane-stress.ts';
import type { Bars } from './section-schema.ts';
import { bondDepth, ReinforcedSection } from './sections.ts';

export type Face = Bars['face'];

/** What one face of an element shows, at the point where its crack is widest. A wall has the one face `both`. */
export interface FaceState {
  /** The largest at a crack, or the most compressive if none is stretched. */
  steelStress: number;
  /** The crack of `width` runs at `cracks.angle` to x; that of `crossWidth` at right angles to it. */
  width: number;
  crossWidth: number;
  cracks: Cracks | undefined;
  duration: CrackDuration;
  /** Undefined where no bars cross the crack, so that it takes the whole stretch of its element. */
  bars: CrackBars[] | undefined;
}

export interface ElementState {
  concreteStress: number;
  faces: FaceState[];
  /** In a wall: means over the element, for the criterion of the strips. */
  opening: number;
  meanBarStresses: number[];
}

/** In mm. Bars that would space cracks further apart than this, and than an element is wide, do not hold them. */
const WIDEST_SPACING = 1000;
/** Two cracks are each narrower than one, (5.142). */
const TWO_SYSTEMS = 0.8;

/** Reads the cracks and stresses of elements at the last evaluation. */
export class FaceReader {
  /** Creep adds little to the strain across a crack, so from the first sustained load on the manual's φ_t applies. */
  private duration: CrackDuration = 'short';
  private readonly reading = new PlaneStressReading();
  private readonly strains = new Float64Array(6);
  private readonly known = new Map<ReinforcedSection, { bars: CrackBars[]; layers: number[] }[]>();

  constructor(
    private readonly surface: SurfaceSet,
    readonly faces: readonly Face[],
  ) {}

  read(element: number): ElementState {
    const { points, sections } = this.surface;
    const section = sections[element];
    if (points.environment.creepCoefficient > 0) this.duration = 'sustained';
    const faces = this.faces.map((): FaceState => ({
      steelStress: 0,
      width: 0,
      crossWidth: 0,
      cracks: undefined,
      duration: this.duration,
      bars: undefined,
    }));
    const state: ElementState = { concreteStress: 0, faces, opening: 0, meanBarStresses: [] };
    if (!(section instanceof ReinforcedSection)) return state;
    const { reading, strains } = this;
    const plans = this.planOf(section);
    const stresses = faces.map(() => -Infinity);
    for (let point = element * points.perElement; point < (element + 1) * points.perElement; point++) {
      const offset = points.select(point, strains);
      section.bars.forEach((bars, layer) => {
        section.read(layer, strains, points.environment, points.committed, offset, reading);
        state.concreteStress = Math.min(state.concreteStress, reading.concreteStress);
        const face = plans.findIndex(({ layers }) => layers.includes(layer));
        if (face < 0) return;
        state.opening += reading.opening / points.perElement;
        bars.forEach((_, i) => {
          stresses[face] = Math.max(stresses[face], reading.barStresses[i]);
          state.meanBarStresses[i] = (state.meanBarStresses[i] ?? 0) + reading.meanBarStresses[i] / points.perElement;
        });
        this.widen(faces[face], plans[face].bars, points.environment.bandWidth!);
      });
    }
    stresses.forEach((stress, face) => (faces[face].steelStress = stress > -Infinity ? stress : 0));
    return state;
  }

  private widen(face: FaceState, bars: CrackBars[], size: number): void {
    const { opening, crossOpening, normalAngle } = this.reading;
    if (opening === 0 && crossOpening === 0) return;
    const systems = opening > 0 && crossOpening > 0 ? TWO_SYSTEMS : 1;
    // The manual's angle runs from x to the crack the other way round.
    const found = [opening, crossOpening].map((strain, i) => {
      const angle = Math.PI / 2 - normalAngle - (i * Math.PI) / 2;
      const width = crackWidth(bars, { angle, opening: strain }, this.duration);
      const isBridged = width <= strain * Math.max(size, WIDEST_SPACING);
      return { angle, strain, isBridged, width: isBridged ? systems * width : strain * size };
    });
    const [main, cross] = found[0].width >= found[1].width ? found : [found[1], found[0]];
    if (main.width <= face.width) return;
    face.width = main.width;
    face.crossWidth = cross.width;
    face.cracks = { angle: main.angle, opening: main.strain, secondOpening: cross.isBridged ? cross.strain : 0 };
    face.bars = main.isBridged ? bars : undefined;
  }

  /** For each face: its bars, and the layers at which its cracks are read: theirs, or else the outermost. */
  private planOf(section: ReinforcedSection) {
    const { region, layers, bars: byLayer } = section;
    if (!this.known.has(section)) {
      const plans = this.faces.map((face) => {
        const own = [...layers.keys()].filter((layer) => byLayer[layer].at(0)?.face === face);
        const sign = face === 'top' ? -1 : 1;
        const outermost = [...layers.keys()].reduce((a, b) =>
          sign * layers[b].depth > sign * layers[a].depth ? b : a,
        );
        const bars = own
          .flatMap((layer) => byLayer[layer])
          .map(({ area, angle, diameter, steel }) => ({
            ratio: area / bondDepth(region, face),
            angle,
            diameter,
            plain: steel.plain,
          }));
        return { bars, layers: own.length > 0 ? own : [outermost] };
      });
      this.known.set(section, plans);
    }
    return this.known.get(section)!;
  }
}
