import type { Scene } from '../scene.js';
import { HALF, LOCAL_WIDTH, MIDDLE, REACH, type Fixtures } from './fixtures.js';

/** A box has its least x, y and z, and then its greatest. */
export const BOX = 6;

/** The square of the distance between two boxes. */
export function squareBetween(boxes: Float64Array, a: number, b: number): number {
  let square = 0;
  for (let k = 0; k < 3; k++) {
    const gap = Math.max(
      boxes[BOX * a + k] - boxes[BOX * b + k + 3],
      boxes[BOX * b + k] - boxes[BOX * a + k + 3],
    );
    if (gap > 0) square += gap * gap;
  }
  return square;
}

/** Boxes along the container's axes that hold the fixtures and the bodies, however a descent turns them. */
export class Boxes {
  readonly ofFixtures: Float64Array;
  readonly ofBodies: Float64Array;
  private readonly keepsAngle: Uint8Array;
  private readonly bodyPose = new Float64Array(12);

  constructor(
    private readonly scene: Scene,
    private readonly fixtures: Fixtures,
  ) {
    this.ofFixtures = new Float64Array(BOX * fixtures.count);
    this.ofBodies = new Float64Array(BOX * scene.flat.count);
    this.keepsAngle = Uint8Array.from(scene.flat.model.bodies, ({ angles }) => Number(!!angles));
  }

  /** Call after a body has moved. */
  follow(body: number): void {
    const { scene, ofBodies, ofFixtures, bodyPose } = this;
    const { first, local } = this.fixtures;
    scene.writePose(body, bodyPose);
    for (let k = 0; k < 3; k++) {
      const u = bodyPose[3 * k];
      const v = bodyPose[3 * k + 1];
      const w = bodyPose[3 * k + 2];
      const pivot = bodyPose[9 + k];
      let low = Infinity;
      let high = -Infinity;
      for (let i = first[scene.lie[body]], end = first[scene.lie[body] + 1]; i < end; i++) {
        const own = LOCAL_WIDTH * i;
        let middle = pivot + w * local[own + MIDDLE + 2];
        let half = Math.abs(w) * local[own + HALF + 2];
        if (this.keepsAngle[body]) {
          middle += u * local[own + MIDDLE] + v * local[own + MIDDLE + 1];
          half += Math.abs(u) * local[own + HALF] + Math.abs(v) * local[own + HALF + 1];
        } else half += Math.sqrt(u * u + v * v) * local[own + REACH];
        low = Math.min(low, (ofFixtures[BOX * i + k] = middle - half));
        high = Math.max(high, (ofFixtures[BOX * i + k + 3] = middle + half));
      }
      ofBodies[BOX * body + k] = low;
      ofBodies[BOX * body + k + 3] = high;
    }
  }
}
