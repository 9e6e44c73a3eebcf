import { defineMessages } from '../../model/message.ts';

export const yieldLineMessage = defineMessages('yield-line', {
  // Input
  'bars-or-moments': 'give either `bars` or `moments`',
  'needed-by-bars': 'is needed with `bars`',
  'needed-by-weight': 'is needed for the self-weight',
  'spacing-or-area': 'give either `diameter` and `spacing`, or `area`',
  'bars-overlap': 'bars of {diameter} mm do not fit at this spacing',
  'bars-outside': 'the bars must lie inside the slab, in the half that is next to their face',
  'no-strength': 'limit analysis needs a strength, and a material that is not `elastic`',
  'empty-range': 'must lie beyond `from`',
  'beyond-slab': 'lies outside the slab, which ends at {limit} mm',
  'needs-direction': 'is needed with `from`, `to` or `band`',
  'whole-slab': 'a round slab takes only bars that cover all of it',
  'no-band': 'a strip is alike across its width, so it takes no `band`',
  'too-large': 'must be less than the slab’s radius of {limit} mm',
  'opening-outside': 'the opening must lie inside the panel, clear of its edges',
  'openings-meet': 'the opening meets opening {other}',
  'rib-not-free': 'a rib needs an edge that is `free` and has no other rib',
  unsupported: 'the panel would fall: it needs a clamped edge, or two edges that are hinged or have ribs',
  'needs-lower-bound':
    'a panel with a free edge or a rib needs the lower bound: the mechanisms that are searched can be far too strong there',
  'grid-too-large':
    'the bars, openings and divisions make {count} cells, and the limit is {limit}; use fewer divisions, or let more bars end on the same lines',
  'foundation-loads': 'a foundation is loaded by `slab.force` and `slab.moment` only',
  'needs-force': 'is needed with `moment` or `loadFactor`',
  'gain-shape':
    'the manual gives this gain for a panel without openings that is supported all round and has sides within 3 to 1, or (except `deflected-shape`) for one span that is clamped at both ends',
  'gain-bars':
    'this gain needs `bars` that cover the whole slab, at the bottom in each direction that spans, and a concrete whose diagram is not `stress-block` or `table`',
  'gain-thin': 'the manual gives this gain for a strip whose `thickness` is at least 1/30 of its span',
  'gain-long-edge': 'the manual gives no gain to an edge panel that is over twice as long along the edge as across it',
  'only-panel': 'applies only to a rectangular panel',
  'only-strip': 'applies only to a strip',
  'arch-edges': 'arch action needs at least two clamped edges',
  'arch-surround': 'give either `flexibility` or `surroundStiffness`',

  // Events and warnings
  collapse: 'The slab becomes a mechanism under {load} kPa',
  'no-capacity': 'The slab carries nothing: it can fold along lines that no bars cross.',
  bracketed:
    'The collapse load lies between the lower bound of {lower} kPa, which is the one used, and the {upper} kPa of the mechanism that is drawn.',
  'wide-bracket':
    'The bounds are {percent} % apart. More `lowerBound.divisions` may raise the lower one; the mechanisms that are searched may also miss the weakest.',
  'upper-only': 'The collapse load is that of a mechanism. It is an upper bound, so the slab may carry less.',
  'manual-unsafe':
    'The manual’s pattern gives {manual} kPa, which is {percent} % more than a weaker mechanism carries.',
  'corners-held': 'Hinged edges are taken to hold the slab down, at its corners too.',
  'not-converged':
    'The linear program of the lower bound was not solved, so there is no collapse load. Try other `lowerBound.divisions`.',
  gain: 'The collapse load is raised {factor} times for membrane forces. That is the manual’s estimate and no longer a bound.',
  'over-reinforced':
    'Some bars would not yield before the concrete crushes. Their moment is held to that of the limit depth, and the slab may fail before a mechanism forms.',
  'self-weight': 'Self-weight of {value} kPa is added to the loads. Set `selfWeight` to true or false to say so.',
  'no-self-weight': 'There is no `thickness`, so no self-weight is added: the loads must include it.',

  // Notes of checks
  'no-load-factor': '{count} of {total} load(s) have no loadFactor, so 1 is used for them.',
  'given-moments': 'Plastic moments that the model gives are used as design values, with no safety factor.',
  'lifts-off':
    'The moment lifts one side of the foundation off the soil. The linear pressure that the method assumes does not hold.',
  'brittle-steel': 'Eurocode 2 allows plastic analysis only with bars of class B or C, and not with {steel}.',
  'support-ratio': 'Eurocode 2 also asks for support moments of 0.5 to 2 times the span’s. That is not checked.',

  // Not checked
  'unchecked-strength': 'Strength: the model has no load.',
  'unchecked-ductility': 'Ductility of the hinges: the model gives plastic moments, not bars.',
  'unchecked-ribs': 'The ribs’ own weight, shear and ductility, and the props under them.',
  'unchecked-patterns': 'Load on only some of the spans.',
  'unchecked-foundation': 'The soil, and the slab inside the shaft, which is taken to be rigid.',
  'unchecked-thrust': 'Whether the surround can take the thrust.',
  'unchecked-other': 'Shear, punching, anchorage, minimum steel, crack widths and deflection.',
});

/** What the lines of a trace are called. */
export const label = defineMessages('yield-line-trace', {
  'bottom-x': 'Force of the bottom bars along x, per width',
  'bottom-y': 'Force of the bottom bars along y, per width',
  'top-x': 'Force of the top bars along x, per width',
  'top-y': 'Force of the top bars along y, per width',
  'plastic-moment': 'Plastic moment',
  'relative-depth': 'Relative depth of the compression zone',
  work: 'Work of the yield lines and ribs, per unit of deflection',
  volume: 'Volume under the mechanism, per unit of deflection',
  'upper-bound': 'Load of the mechanism, an upper bound',
  'lower-bound': 'Load of a safe moment field, a lower bound',
  'design-share': 'Least ratio of a design to a normative plastic moment',
  'design-lower-bound': 'Lower bound with design strengths',
  'manual-load': 'Load of the manual’s pattern',
  'design-load': 'Design load',
  'soil-pressure': 'Design soil pressure, midway along the overhang',
  'shaft-moment': 'Moment at the face of the shaft',
  'least-moment': 'Least plastic moment of a span or support',
  framing: 'Factor for a panel framed by beams (7.22)',
  'restrained-curvature': 'Ultimate curvature under full restraint (7.14)',
  'free-curvature': 'Ultimate curvature without restraint (7.36)',
  'ultimate-deflection': 'Ultimate deflection',
  flexibility: 'Flexibility of the surround',
  'arch-height': 'Depth left for the arch',
  'arch-depth': 'Compression depth of the thrust (7.13)',
  'arch-moment': 'Moment of the thrust (7.16)',
  'zone-centre': 'Depth of the compression zones’ centroid (7.50, 7.52)',
  'deflected-moment': 'Plastic moment on the deflected shape (7.48, 7.49)',
  'gain-factor': 'Gain from membrane forces',
  'raised-load': 'Collapse load with that gain',
});
