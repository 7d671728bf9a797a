export { baysOf, radiusAt, withRadius } from './container.js';
export { distance } from './distance.js';
export { halfHeight, reachOf, sectionArea, volumeOf } from './measures.js';
export { farthest, isConvex, outlineOf, placedOutline } from './outline.js';
export { planarDistance } from './planar-distance.js';
export { profileSupport } from './profile.js';
export type * from './types.js';
export { wallDistance } from './wall-distance.js';
