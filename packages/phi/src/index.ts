export {
  greatestDistancePhi,
  leastDistancePhi,
  phiValue,
  wallPhi,
  type PhiFunction,
  type Solid,
} from './phi-function.js';
export { nearestContact, type Contact } from './planar/contact.js';
export {
  outsideCircle,
  pointAwayFrom,
  pointNear,
  withinCircle,
  withinVariableCircle,
} from './planar/round.js';
export { separatedByLine, type Line } from './planar/separating-line.js';
export { nearPointsOf, separationOf, type Separation } from './planar/separation.js';
export { greatestGap, leastGap, type PlanarGap } from './reduction/gap.js';
export { wallLimit } from './reduction/wall-limit.js';
export type { Figure, Frame } from './smooth/frame.js';
export type { Expansion, SmoothFunction } from './smooth/smooth-function.js';
