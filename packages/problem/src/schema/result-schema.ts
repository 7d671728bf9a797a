import * as z from 'zod';
import { AXES, INERTIA_KEYS } from '../quantities.js';
import { byCriterion, closed, direction, format, id, mount, someOf } from './values.js';

const number = z.number();

// A misspelt key here would move a part unseen, so a placement alone is closed to new keys.
const placement = closed({
  id,
  x: number,
  y: number,
  z: number,
  angle: number.default(0).describe('Degrees, counter-clockwise from above.'),
  bay: z.int().optional(),
  mount: mount.optional(),
  base: direction.optional(),
  rotation: z
    .tuple([number, number, number, number])
    .optional()
    .describe('The whole turn, as a unit quaternion [x, y, z, w].'),
});

const massProperties = z
  .looseObject({
    mass: number.optional(),
    centerOfMass: someOf(AXES, number).optional(),
    inertia: someOf(INERTIA_KEYS, number)
      .optional()
      .describe('About the centre of mass, with xy = ∫xy dm.'),
  })
  .optional();

const layout = z.looseObject({
  criteria: byCriterion(number).loose().optional(),
  placements: z.array(placement),
  massProperties,
  cases: z.array(z.looseObject({ id, massProperties })).optional(),
});

/** Open to keys that a later release adds, and asks no more than a layout written by hand has. */
export const resultSchema = z.looseObject({
  format,
  status: z.enum(['optimal', 'feasible', 'infeasible', 'not-found']).default('feasible'),
  layouts: z
    .array(layout)
    .describe('One layout; a Pareto front, sorted by its first criterion; or none.'),
  bound: number.optional().describe('No layout has a better objective.'),
  gap: number.optional().describe('|value − bound| / |value|.'),
  reasons: z.array(z.string()).optional().describe('Why there is no layout.'),
  warnings: z
    .array(z.string())
    .optional()
    .describe('Figures of the problem that look wrong, and why a queue ended the run.'),
  nearestAttempt: layout.optional().describe('For not-found. It is not a valid layout.'),
  fittingRadius: number.optional().describe('For not-found: a radius in which a layout exists.'),
  version: z.string().optional(),
  solver: z.string().optional(),
  strategy: z.string().optional(),
  seed: number.optional(),
  effort: number.optional(),
  stopReason: z.enum(['proven', 'target', 'effort', 'time-limit', 'interrupted']).optional(),
  seconds: number.optional(),
  workers: number.optional(),
  hops: number.optional(),
  faceChoice: z.enum(['glpk', 'native']).optional(),
  history: z
    .array(z.looseObject({ seconds: number, value: number }))
    .optional()
    .describe('Each improvement of the objective.'),
  fingerprint: z
    .record(z.string(), z.string())
    .optional()
    .describe('Digests of the problem that was solved, which tell it from any other.'),
});
