export { secondMoments } from './inertia.js';
export { ownMassProperties } from './own-mass.js';
export {
  axisTilt,
  isPossibleInertia,
  principalAxes,
  type PrincipalAxis,
} from './principal-axes.js';
export { combineMasses, placeMass } from './system.js';
export type * from './types.js';
export { weightedMoments, type MomentWeights, type PoseFunction } from './derivatives.js';
