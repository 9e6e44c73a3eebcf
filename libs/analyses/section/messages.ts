import { defineMessages } from '../../model/message.ts';

export const sectionMessage = defineMessages('section', {
  // Input
  'moment-twice': 'cannot stand beside `momentX` or `momentY`; give `moment` with `angle`, or the two components',
  elastic: 'has a material with `diagram: elastic`, which has no capacity; give it a `table` of one straight line',
  'row-name':
    'must be the name of the row, not the number {found}: a row is [name, N, Mx, My, Qy, Qx]. Put a number in quotes to use it as a name',
  'repeated-name': 'has the name "{name}", which combination {other} has too',
  'needs-forces': 'needs forces or `combinations` to size the bars for',
  'needs-strength-forces': 'needs at least one set of forces whose `limitState` is not `service`',
  'no-such-item': 'must be from 1 to {count}, the items of `section.bars`, not {found}',
  'nothing-to-size': 'has no bars to scale; give the layout of the bars, whose areas are then scaled alike',
  'needs-share': 'is required with an effective length or a `span`, since creep adds to the deflection',
  'member-idle': 'needs an effective length, for slenderness, or a `span`, for deflection',
  'two-chord-analysis': 'gives only `state`, `moment-curvature` and `capacity`, of one set of forces',
  'two-chord-shape': 'needs a rectangle, T, I or box of one concrete, with bars that are symmetric about its axis',
  'two-chord-plane': 'takes bending by `momentX` only',
  'two-chord-bars': 'needs bars of one steel and one prestress in the {face} half of the section',
  'two-chord-range':
    'does not cover these forces: the cracked section would have no stretched chord or no compressed one. Use `method: deformation`',

  // Stages
  'stage-rest': 'at rest',
  'stage-forces': 'service forces',
  'stage-bending': 'bending to failure',

  // Events
  'first-crack': 'First crack, under N = {axialForce} kN and M = {moment} kN·m',
  yield: 'Bars yield, under N = {axialForce} kN and M = {moment} kN·m',
  crushing: 'Concrete starts to crush and drops out, under N = {axialForce} kN and M = {moment} kN·m',
  peak: 'Largest load: N = {axialForce} kN and M = {moment} kN·m',
  'concrete-crushing': 'Failure: the concrete crushes, under N = {axialForce} kN and M = {moment} kN·m',
  'steel-rupture': 'Failure: bars reach their ultimate strain, under N = {axialForce} kN and M = {moment} kN·m',
  'open-crack': 'Failure: a crack opens with no bar to hold it, under N = {axialForce} kN and M = {moment} kN·m',
  'brittle-cracking':
    'Brittle failure: the cracked section cannot carry the N = {axialForce} kN and M = {moment} kN·m that crack it',
  'axial-collapse': 'Failure: the section can bend no further and keep N = {axialForce} kN; M = {moment} kN·m',
  'axial-force': 'Failure: the axial force of {demand} kN exceeds the capacity, {capacity} kN',
  'prestress-failure': 'Failure: the section cannot carry its own prestress',
  'stress-block': 'Failure by the stress block, under N = {axialForce} kN and M = {moment} kN·m',

  // Warnings
  'no-time':
    'The `creep` and `shrinkage` of the concrete have no effect: a section has no history. An `isochrone` gives a long-term analysis.',
  'bars-deducted': 'The concrete that the bars displace is deducted.',
  'bars-not-deducted': 'The concrete that the bars displace is not deducted; `deductBars: true` takes it out.',
  brittle:
    'The section carries less once cracked, {ultimate} kN·m, than the {cracking} kN·m that crack it, so it fails with no warning.',
  'above-capacity':
    'With mean strains between cracks the curve rises {percent} % above the capacity of the section at a crack. Do not rely on that part of it.',
  'needs-moment':
    'Within its strain limits the section carries this axial force only together with a moment, so the curve does not start from zero.',
  'first-order':
    'The summary, the steps and the checks in service are those of the section under the given forces. Only the strength checks add the member’s second-order moments.',
  'shown-combination': 'The summary and the steps are those of the governing combination, "{name}".',
  'not-converged':
    'The iteration did not converge. This says nothing about the capacity; the steps before it are valid.',
  'two-chord':
    'The two-chord section is an empirical short cut, and its factors β = 1.8 and φb1 = 0.85 are unconfirmed. The checks do not use it.',
  sized:
    'The results and checks are for the required steel, not for the bars given: their areas are multiplied by {factor}, with diameters and places kept.',
  'cannot-size': 'No area of steel up to {percent} % of the section passes. The results are for that much.',

  // Notes on checks
  'exceeds-capacity': 'The service forces exceed the capacity of the section, even with its normative strengths.',
  'over-prestressed':
    'The given forces are too small to balance the prestress: the section fails under them, though it would carry larger ones.',
  'load-factor': 'The design forces are the given service forces times {factor}.',
  'no-load-factor': 'There is no loadFactor, so 1 is used: the given forces are taken as the design forces.',
  'service-forces': 'The given forces are taken as service forces, with no load factor.',
  magnified: 'With accidental eccentricity and second-order effects, Mx = {momentX} kN·m and My = {momentY} kN·m.',
  unstable: 'The member buckles, or its second-order moments are unknown, so this cannot pass.',
  'check-not-converged': 'The iteration did not converge, so this check has no result.',
  'constant-shear': 'The shear force is taken as constant along the worst inclined section.',

  // Not checked
  'unchecked-no-forces': 'Anything: no forces are given.',
  'unchecked-strength': 'Strength: all forces are for the service limit state.',
  'unchecked-service': 'Cracks and deflection: all forces are for the ultimate limit state.',
  'unchecked-slenderness':
    'Slenderness and accidental eccentricity: `member` has no effective length, so the moments are taken as including them.',
  'unchecked-plane': 'Buckling with {moment}: it has no effective length, so the member is taken as held that way.',
  'unchecked-shear': 'Shear: no shear force is given.',
  'unchecked-biaxial-shear': 'The two shear forces acting together: each is checked by itself.',
  'unchecked-stirrups': 'The least stirrups and their spacing: they are checked only in a beam with a shear force.',
  'unchecked-long-term': 'The effects of sustained load on strength and cracks: there is no `sustainedShare`.',
  'unchecked-deflection': 'Deflection: `member` has no `span`.',
  'unchecked-transfer':
    'The state at transfer of prestress, the limits on tendon stress, and the losses, which are input.',
  'unchecked-joints': 'Shear between the parts, and the order of casting: all parts act together from the start.',
  'unchecked-other':
    'Torsion, the pull that shear adds to the bars, the most steel allowed, stress limits in service, anchorage, laps, cover, spacing and buckling of bars, shrinkage, fatigue and fire.',
  'unchecked-in': '{reason} ({count} of {total} sets of forces)',
});
