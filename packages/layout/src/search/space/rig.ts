import { Figures, RADIUS } from '../figures.js';
import type { Scene } from '../scene.js';
import { Solids } from '../solids/index.js';
import { FIGURE_X, FIGURE_Y, Fixtures, LOCAL_WIDTH } from './fixtures.js';

/**
 * Carries the fixtures along with their bodies, as figures in the plane and as solids in space, and
 * carries the gradient in their poses back.
 */
export class Rig {
  readonly fixtures: Fixtures;
  readonly figures: Figures<Fixtures>;
  readonly solids: Solids;
  /** 1 where a solid has yet to follow its body. */
  private readonly stale: Uint8Array;
  private readonly bodyPose = new Float64Array(12);

  constructor(private readonly scene: Scene) {
    const fixtures = (this.fixtures = Fixtures.of(scene.flat));
    this.figures = new Figures(fixtures, scene.shared, scene.gradientShared);
    this.solids = new Solids(fixtures.count);
    this.solids.container = scene.flat.model.container;
    this.stale = new Uint8Array(fixtures.count);
    for (let i = 0; i < fixtures.count; i++) this.solids.shapes[i] = fixtures.solids[i];
  }

  /** Call after a body has moved. It clears the gradient of its fixtures. */
  follow(body: number): void {
    const { scene, figures, stale } = this;
    const { first, local, isPlanar } = this.fixtures;
    const cos = scene.cos[body];
    const sin = scene.sin[body];
    for (let i = first[scene.lie[body]], end = first[scene.lie[body] + 1]; i < end; i++) {
      stale[i] = 1;
      if (!isPlanar[i]) continue;
      const x = local[LOCAL_WIDTH * i + FIGURE_X];
      const y = local[LOCAL_WIDTH * i + FIGURE_Y];
      figures.x[i] = scene.x[body] + cos * x - sin * y;
      figures.y[i] = scene.y[body] + sin * x + cos * y;
      figures.gradientX[i] = figures.gradientY[i] = figures.gradientAngle[i] = 0;
      if (figures.cos[i] === cos && figures.sin[i] === sin) continue;
      figures.cos[i] = cos;
      figures.sin[i] = sin;
      figures.turnOutline(i);
    }
  }

  /** Call before the solid of a fixture is used. Most never are, so they follow only on demand. */
  pose(fixture: number): void {
    if (!this.stale[fixture]) return;
    this.stale[fixture] = 0;
    const { scene, bodyPose } = this;
    const { poses, wrenches } = this.solids;
    const { local } = this.fixtures;
    const body = this.fixtures.body[fixture];
    const own = LOCAL_WIDTH * fixture;
    const to = 12 * fixture;
    scene.writePose(body, bodyPose);
    for (let k = 0; k < 3; k++) {
      const u = bodyPose[3 * k];
      const v = bodyPose[3 * k + 1];
      const w = bodyPose[3 * k + 2];
      for (let j = 0; j < 3; j++) {
        poses[to + 3 * k + j] =
          u * local[own + j] + v * local[own + 3 + j] + w * local[own + 6 + j];
      }
      const pivot = bodyPose[9 + k];
      poses[to + 9 + k] = pivot + u * local[own + 9] + v * local[own + 10] + w * local[own + 11];
    }
    for (let k = 6 * fixture; k < 6 * fixture + 6; k++) wrenches[k] = 0;
  }

  /** Adds to a body's gradient what its fixtures have gathered since it moved. */
  gather(body: number): void {
    const { scene, figures } = this;
    const { first, isPlanar } = this.fixtures;
    for (let i = first[scene.lie[body]], end = first[scene.lie[body] + 1]; i < end; i++) {
      if (!this.stale[i]) this.gatherWrench(body, 6 * i);
      if (!isPlanar[i]) continue;
      const alongX = figures.gradientX[i];
      const alongY = figures.gradientY[i];
      scene.gradientX[body] += alongX;
      scene.gradientY[body] += alongY;
      scene.gradientAngle[body] +=
        figures.gradientAngle[i] +
        (figures.x[i] - scene.x[body]) * alongY -
        (figures.y[i] - scene.y[body]) * alongX;
    }
  }

  private gatherWrench(body: number, place: number): void {
    const { scene } = this;
    const { axes } = scene;
    const { wrenches } = this.solids;
    let alongU = 0;
    let alongV = 0;
    let alongW = 0;
    let aboutW = 0;
    for (let k = 0, row = 9 * scene.frame[body]; k < 3; k++, row += 3) {
      alongU += axes[row] * wrenches[place + k];
      alongV += axes[row + 1] * wrenches[place + k];
      alongW += axes[row + 2] * wrenches[place + k];
      aboutW += axes[row + 2] * wrenches[place + 3 + k];
    }
    scene.gradientX[body] += alongU;
    scene.gradientY[body] += alongV;
    scene.gradientAngle[body] += aboutW - scene.x[body] * alongV + scene.y[body] * alongU;
    scene.gradientShared[RADIUS] += scene.zSlope[body] * alongW;
  }
}
