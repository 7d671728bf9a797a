export { baysOf, radiusAt, withRadius } from './container.js';
export { distance } from './distance.js';
export { halfHeight, reachOf, sectionArea, volumeOf } from './measures.js';
export { isConvex, outlineOf, placedOutline } from './outline.js';
export { profileSupport } from './profile.js';
export type * from './types.js';
export { wallDistance } from './wall-distance.js';
