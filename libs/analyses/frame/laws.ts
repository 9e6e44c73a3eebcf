import { FibreSection, type FibreGroup } from '../../fem/frame/fibre-section.ts';
import { Frame } from '../../fem/frame/frame.ts';
import type { MemberSection } from '../../fem/frame/member-section.ts';
import type { PieceLaw } from '../../fem/frame/sections.ts';
import { plasticFlowSection } from '../../fem/plastic-flow/index.ts';
import { creepCoefficientOf } from '../../materials/concrete.ts';
import type { Use } from '../../materials/diagram.ts';
import { concreteLaw, steelDiagram, steelLaw, strainAtStress } from '../../materials/laws.ts';
import type { Bar, CrossSection, Fibres } from '../../sections/cross-section.ts';
import { fibresOf } from '../../sections/fibres.ts';
import { grossProperties } from '../../sections/properties.ts';
import { blockRodMember } from '../block-rod-sections.ts';
import type { Member, Plan } from './plan.ts';

/** What the laws of a frame's sections depend on. */
type Make = Pick<Plan, 'mesh' | 'members' | 'sections' | 'humidity' | 'age' | 'solver' | 'plasticFlow'>;

export type Creep = 'coefficient' | 'time' | 'none';

export const ANALYSIS: Use = { basis: 'normative', tension: true };

export const isElastic = ({ parts }: CrossSection): boolean =>
  parts.every(({ concrete }) => concrete.diagram === 'elastic');

/** In a plane, bars at one level are one fibre. */
function barFibres(bars: readonly Bar[], plane: boolean, sign = 1): Fibres {
  const merged = new Map<string, { x: number; y: number; area: number }>();
  for (const { x, y, area } of bars) {
    const key = plane ? y.toFixed(6) : `${x} ${y}`;
    merged.set(key, { x: plane ? 0 : x, y, area: sign * area + (merged.get(key)?.area ?? 0) });
  }
  const column = (key: keyof Fibres) => Float64Array.from(merged.values(), (fibre) => fibre[key]);
  return { x: column('x'), y: column('y'), area: column('area') };
}

function fibreSection(section: CrossSection, { mesh: { plane }, solver, humidity }: Make, use: Use, creep: Creep) {
  const { area, perimeter } = grossProperties(section);
  const confined = section.parts.map((part) => !use.code && part.confined === true);
  const groups = section.parts.flatMap((part, i): FibreGroup[] => {
    const own = part.concrete.diagram === 'elastic' ? ANALYSIS : use;
    const material = {
      law: concreteLaw(part.concrete, own, { creep, humidity, surfaceModulus: perimeter / area }),
      modulus: part.concrete.normative.modulus,
      role: confined.includes(true) && !confined[i] ? ('cover' as const) : ('concrete' as const),
      cracksFreely: creep === 'none' && part.concrete.diagram !== 'elastic',
      prestrain: 0,
      lostStrain: 0,
    };
    const displaced = section.deductBars ? section.bars.filter((bar) => bar.part === i) : [];
    return [fibresOf(part, plane, solver.fibres ?? (plane ? 20 : 10)), barFibres(displaced, plane, -1)]
      .filter((fibres) => fibres.area.length > 0)
      .map((fibres) => ({ ...fibres, ...material }));
  });

  for (let rest = section.bars; rest.length > 0;) {
    const { steel, prestress, laterLosses } = rest[0];
    const alike = (bar: Bar) => bar.steel === steel && bar.prestress === prestress && bar.laterLosses === laterLosses;
    const { modulus } = steelDiagram(steel, use);
    groups.push({
      ...barFibres(rest.filter(alike), plane),
      law: steelLaw(steel, use),
      modulus,
      role: 'bars',
      cracksFreely: false,
      prestrain: prestress && strainAtStress(steelDiagram(steel, { basis: 'normative', tension: true }), prestress),
      lostStrain: laterLosses / modulus,
    });
    rest = rest.filter((bar) => !alike(bar));
  }
  return new FibreSection(groups, plane, solver.stiffness !== 'tangent' && !use.code);
}

function lawOf(
  section: CrossSection,
  formulation: Member['formulation'],
  plan: Make,
  use: Use,
  creep: Creep,
): MemberSection {
  // A design check is by the code's own model, whatever the analysis took.
  if (formulation === 'diagram' || use.code) return fibreSection(section, plan, use, creep);
  if (formulation === 'block-rod') return blockRodMember(section, use.basis).law;
  return plasticFlowSection(section, use, plan.plasticFlow!);
}

/** A new, unloaded frame. Pieces with one section share its law. */
export function frameOf(plan: Make, use: Use, creep: Creep = 'none'): Frame {
  const known = new Map<CrossSection, Partial<Record<Member['formulation'], PieceLaw>>>();
  const laws = plan.sections.map((section, piece) => {
    const { formulation } = plan.members[plan.mesh.pieces[piece].member];
    if (!known.has(section)) known.set(section, {});
    return (known.get(section)![formulation] ??= {
      law: lawOf(section, formulation, plan, use, creep),
      creepCoefficient: creepCoefficientOf(section.parts[0].concrete, plan.humidity).value,
    });
  });
  const frame = new Frame(plan.mesh, laws);
  frame.sections.conditions.age = plan.age;
  return frame;
}
