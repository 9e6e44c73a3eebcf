// The checks of the 2017 manual to SP 63.13330 at one point of a wall, slab or shell. Forces are per unit width, in N and
// mm. A utilisation is 1 over the factor on all forces at the limit: 0 without load, and Infinity where nothing resists.

export { crackSpacing, crackWidth, type CrackBars, type CrackDuration, type Cracks } from './crack-width.ts';
export { checkSlab, type SlabVerdict } from './slab-check.ts';
export { slabCracking } from './slab-cracking.ts';
export { slabSteel, type SlabAreas } from './slab-steel.ts';
export { checkWall, wallTension, type WallUtilisations } from './wall-check.ts';
export { wallSteel, type Steel } from './wall-steel.ts';
export { stripCrushing, stripCrushingAt } from './wall-strips.ts';
export { wallCracking, wallCrushing } from './wall-uncracked.ts';
export { steelYield } from './wall-yield.ts';
