import { InputError } from '../../libs/model/input-error.ts';
import { rectangle, STEEL } from '../../libs/analyses/surface/verification/models.ts';
import { solve } from '../frame/models.ts';

export * from '../../libs/analyses/surface/verification/models.ts';
export { codes, departure, solve } from '../frame/models.ts';

export const ELASTIC = { E: 30000, diagram: 'elastic' };
export const lastFields = ({ steps }) => steps.at(-1).fields;
export const sum = (values) => values.reduce((total, value) => total + value, 0);
export const checkOf = ({ checks }, id) => checks.find((check) => check.id === id);
export const meshOf = (face, area, more = {}) => ({
  face,
  direction: 'both',
  area,
  diameter: 12,
  axisDistance: 30,
  steel: STEEL,
  ...more,
});

export function designMap({ tables }) {
  const { columns, rows } = tables.find(({ id }) => id === 'design-map');
  return rows.map((row) => Object.fromEntries(columns.map(({ name }, i) => [name, row[i]])));
}

/** Linear, 6 × 6 m and 200 mm thick, hinged all round, under 10 kPa. */
export const slab = (more = {}) => ({
  kind: 'slab',
  outline: rectangle(6000, 6000),
  meshSize: 500,
  thickness: 200,
  concrete: ELASTIC,
  supports: [{ type: 'hinged', edge: 'all' }],
  selfWeight: false,
  stages: [{ loads: [{ type: 'area', value: 10 }] }],
  checks: false,
  ...more,
});

/** Linear, 1 m long and 10 m high, fixed at its base, with 10 kN sideways at its top. */
export const wall = (more = {}) => ({
  kind: 'wall',
  outline: rectangle(1000, 10000),
  meshSize: 125,
  thickness: 200,
  concrete: ELASTIC,
  supports: [{ type: 'fixed', edge: 'bottom' }],
  selfWeight: false,
  stages: [{ loads: [{ type: 'line', edge: 'top', total: 10, direction: 'x' }] }],
  checks: false,
  ...more,
});

/** The first fault of a model, whether it shows on reading or on solving. */
export function faultOf(model) {
  try {
    solve(model);
  } catch (error) {
    if (error instanceof InputError) return error.issues[0];
    throw error;
  }
  return undefined;
}
