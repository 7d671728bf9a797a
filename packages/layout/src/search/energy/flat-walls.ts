import type { BodySet } from '../body-set.js';
import { RADIUS } from '../figures.js';
import type { Scene } from '../scene.js';

/** As `wallEnergy`, for the flat walls of a planar model. */
export function flatWallEnergy(
  scene: Scene,
  active: BodySet,
  padding: number,
  energy: Float64Array,
): number {
  const { x, y, vertexX, vertexY, gradientX, gradientY, gradientAngle } = scene;
  const { firstVertex, reach, walls } = scene.flat;
  const { list, count } = active;
  let total = 0;
  for (let k = 0; k < count; k++) energy[list[k]] = 0;
  for (let wall = 0; wall < walls.length; wall++) {
    const { normal, offset, perRadius } = walls[wall];
    const normalX = normal[0];
    const normalY = normal[1];
    const level = offset + perRadius * scene.shared[RADIUS] + padding;
    for (let k = 0; k < count; k++) {
      const body = list[k];
      const ofPivot = level - scene.wallBase[body] - normalX * x[body] - normalY * y[body];
      if (ofPivot + reach[body] <= 0) continue;
      const end = firstVertex[body + 1];
      let v = firstVertex[body];
      do {
        const ownX = v < end ? vertexX[v] : 0;
        const ownY = v < end ? vertexY[v] : 0;
        const depth = ofPivot - normalX * ownX - normalY * ownY;
        if (depth <= 0) continue;
        total += depth * depth;
        energy[body] += depth * depth;
        gradientX[body] -= 2 * depth * normalX;
        gradientY[body] -= 2 * depth * normalY;
        gradientAngle[body] -= 2 * depth * (ownX * normalY - ownY * normalX);
        scene.gradientShared[RADIUS] += 2 * depth * perRadius;
      } while (++v < end);
    }
  }
  return total;
}
