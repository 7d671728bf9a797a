export { greatestGap, leastGap, type PlanarGap } from './reduction/gap.js';
export { wallLimit, type WallLimit } from './reduction/wall-limit.js';
