import { defineMessages } from '../../model/message.ts';

export const frameMessage = defineMessages('frame', {
  // Input
  'mixed-coordinates':
    'has {found} coordinates, but the first node has {expected}; give every node [x, z] or [x, y, z]',
  'unknown-name': 'names "{name}", which is not among the {list}',
  'repeated-name': 'repeats the name "{name}"; give each its own',
  'unused-node': 'belongs to no member',
  'too-short': 'is {length} mm long between its rigid ends, and must be at least 50 mm. A bare coordinate is in mm',
  'off-member': 'is {found} mm, off the member "{member}", which is {length} mm long',
  'empty-range': 'must lie at least 2 mm past `from` ({from} mm), not at {to} mm',
  'segments-overlap': 'overlaps an earlier segment',
  'out-of-plane': 'acts out of the plane: a plane frame lies in x–z, with z up',
  'plane-angle': 'must be 0 or 180° in a plane frame',
  'plane-only': '`{formulation}` is for plane frames',
  'needs-profile':
    '`{formulation}` needs a rectangle, T, I or box of one concrete, without prestress; "{section}" is not',
  'no-time': '`{formulation}` has no law for a stage with `{key}`',
  'no-bars': 'has no bars. Plain concrete is not analysed; for a linear member give the concrete `diagram: elastic`',
  'no-strength': 'has a material without a strength, so it cannot be checked; give one, or set `checks: false`',
  'twists-freely': 'releases the torque at both ends, so the member can spin',
  'node-or-member': 'needs either `node`, or `member` with `at`',
  'normal-at-node': 'needs a member; a node has no normal',
  'not-held': 'names "{name}", which has no support in that direction',
  'moment-on-hinge': 'names "{name}", where every member is hinged, so nothing resists a moment',
  'creep-not-sustained': 'has no effect unless the stage has `sustained: true` and no `duration`',
  'two-creeps': 'mixes two ways of creep: give every sustained stage a `duration`, or none of them',
  'creep-differs': 'must be the same in every sustained stage, since it is the coefficient of all the load',
  'no-stage': 'takes no stage',
  'scales-self-weight':
    'must take the first stage, "{name}", with the factor 1, since it holds the self-weight; `loadFactors` scales it for strength',
  'two-endings': 'cannot be used with `toFailure`',
  'gauge-held': 'names "{name}", which a support holds in that direction',
  mechanism: 'make a mechanism: {place} can {movement} with nothing to resist',
  'the-member': 'the member "{name}"',
  'the-node': 'the node "{name}"',
  'move-along': 'move along {axis}',
  'turn-about': 'turn about {axis}',
  'too-divided': 'the frame would have at least {stations} sections, and the limit is {limit}. Use fewer `divisions`',
  'too-many-loads': 'put {count} loads on members and nodes, over all combinations; the limit is {limit}',
  'too-large':
    'the frame has {stations} sections; with its stages, steps and combinations the limit is {limit}. Use fewer of these, or several models',

  // Warnings
  'self-weight': 'Self-weight of 25 kN/m³ is added to the first stage. Set `selfWeight` to true or false to say so.',
  'first-order': 'The analysis is of the first order: neither sway nor bowing adds to the moments.',
  deep: 'The member "{member}" is only {ratio} times as long as it is deep. Beam theory is poor there.',
  unsymmetric:
    'The section "{section}" is not symmetric about the frame’s plane, and is taken as held against bending out of it.',
  torsion: 'Torsion is linear, with {percent} % of the uncracked stiffness, and has no limit.',
  published: 'Plastic flow as published, or in plane strain, overstates a beam’s strength, so no check can pass.',
  'failed-early':
    'The structure fails in the stage "{stage}", at {percent} % of it. There is no state at the end of the last stage.',
  'nothing-to-scale': 'The forces to be scaled move nothing, so there is no run to failure.',
  'still-rising': 'The load was still rising at the pushover’s target, so its peak lies further on.',
  'no-buckling': 'Only {found} of the {wanted} buckling factor(s) lie below 10 000.',
  'not-converged':
    'The iteration did not converge in the stage "{stage}". This says nothing about the capacity; the steps before it are valid.',
  'strength-not-converged': 'The iteration did not converge in the strength check.',
  'in-combination': 'In "{combination}": {text}',

  // Events
  'first-crack': 'First crack in {member} at {x} mm',
  yield: 'Bars first yield in {member} at {x} mm',
  crushing: 'Concrete first crushes in {member} at {x} mm',
  peak: 'The load peaks, at a factor of {loadFactor}',
  'concrete-crushing': 'Failure: the concrete crushes in {member} at {x} mm',
  'steel-rupture': 'Failure: the bars reach their ultimate strain in {member} at {x} mm',
  'limit-point': 'Failure: the load has passed its peak and falls; the most strained section is in {member} at {x} mm',
  buckling: 'Failure: the frame buckles; the most strained section is in {member} at {x} mm',
  'excessive-displacement': 'Failure: the frame has moved by a quarter of its size',

  // Notes on checks
  'limit-concrete-crushing': 'The limit is crushing of the concrete.',
  'limit-steel-rupture': 'The limit is the ultimate strain of the bars.',
  'limit-limit-point': 'The limit is the peak of the load, after which it falls.',
  'limit-buckling': 'The limit is buckling.',
  'limit-excessive-displacement': 'The limit is a displacement of a quarter of the structure’s size.',
  'by-nonlinear-run':
    'The figures are factors on the design loads, from a nonlinear run with the code’s diagrams and no concrete in tension.',
  'with-creep': 'Creep acts with {percent} % of its coefficient, the largest sustained share of a member’s thrust.',
  'by-strain': 'No force can be scaled, so the figure is the largest strain over its limit.',
  'no-load-factor': '{count} of {total} load(s) have no loadFactor, so 1 is used for them.',
  'measured-strengths': 'Measured strengths are used as given, with no safety factor: {materials}.',
  'elastic-members': 'Elastic members have no limit, and are not checked.',
  'check-not-converged': 'The iteration did not converge, so this check has no result.',
  'check-not-reached': 'The structure fails before it carries the service load.',
  'check-published': 'A run with a `published` option cannot pass.',
  'span-limit': 'The limit is the span over {ratio}. Deflection is measured from the line between its ends.',
  'cantilever-limit': 'The limit is twice the cantilever’s length over {ratio}. Deflection is measured from its root.',
  'borne-limit': 'The limit is the distance between the columns or supports on either side over {ratio}.',
  'sway-limit': 'The limit is the column’s height over {ratio}.',
  'own-width':
    'The code’s formula does not cover this section or these forces. The width is the analysis’s mean bar strain times SP 63’s crack pitch, with 1.4 on the sustained part.',
  'accidental-only':
    'The nonlinear run has the second-order moments of the loads; this check is for the axial force at its accidental eccentricity.',

  // Lines of a trace
  'trace-reserve': 'Factor on the design loads at failure',
  'trace-missed-peak': 'Peak of the moment between sections, over theirs',
  'trace-utilisation': 'Utilisation',
  'trace-limit': 'Limit',
  'trace-deflection': 'Deflection, from the analysis',
  'trace-width': 'Crack width, from the analysis',

  // Not checked
  'unchecked-all': 'Everything: the model turns the checks off.',
  'unchecked-elastic': 'Strength, shear, cracks and steel of elastic members.',
  'unchecked-joints': 'Joints, anchorage, laps and cover: each bar is taken as fully effective over its whole length.',
  'unchecked-torsion': 'Torsion, and its effect on shear.',
  'unchecked-sway': 'Sway: give `checks.heightToSway`.',
  'unchecked-lean': 'A lean of the whole frame: give `outOfPlumb`.',
  'unchecked-second-order': 'Second-order moments in beams and joints; those in columns are by the code’s factor.',
  'unchecked-long-term': 'Long-term deflection and crack width: no stage is sustained.',
  'unchecked-other': 'Load patterns other than those given, lateral buckling of beams, fatigue, earthquake and fire.',
});
