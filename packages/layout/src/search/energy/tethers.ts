import type { Scene } from '../scene.js';
import { TUNING } from '../tuning.js';
import type { PairList } from './pair-list.js';
import type { Probe } from './probe.js';

/** The vertex of `body` that is nearest to `other` (sign 1) or farthest (−1); −1 if it is round. */
function extremeVertex(
  scene: Scene,
  probe: Probe,
  body: number,
  other: number,
  sign: number,
): number {
  const { firstVertex } = scene.parts;
  let extreme = -1;
  let least = Infinity;
  for (let v = firstVertex[body]; v < firstVertex[body + 1]; v++) {
    probe.aim(body, v, other);
    probe.measure();
    if (sign * probe.distance < least) {
      least = sign * probe.distance;
      extreme = v;
    }
  }
  return extreme;
}

function measureExtreme(
  scene: Scene,
  probe: Probe,
  body: number,
  other: number,
  sign: number,
): void {
  probe.aim(body, extremeVertex(scene, probe, body, other, sign), other);
  probe.measure();
}

/** Leaves the probe at the point where the two outlines are nearest. */
function measureNearest(scene: Scene, probe: Probe, a: number, b: number): void {
  measureExtreme(scene, probe, a, b, 1);
  if (scene.parts.reach[a] === 0) return;
  const fromA = probe.distance;
  measureExtreme(scene, probe, b, a, 1);
  if (fromA < probe.distance) measureExtreme(scene, probe, a, b, 1);
}

/** Σ excess² over pairs with a greatest distance. */
export function tetherEnergy(scene: Scene, pairs: PairList, probe: Probe): number {
  const { outer, inner, energy } = pairs;
  let total = 0;
  for (let k = 0; k < pairs.count; k++) {
    const outOfReach = Number.isNaN(outer[k]);
    energy[k] = outOfReach ? TUNING.wrongFaceViolation ** 2 : 0;
    measureNearest(scene, probe, pairs.a[k], pairs.b[k]);
    if (probe.distance > outer[k]) energy[k] = probe.holdAt(outer[k]);
    else if (inner[k] > 0) {
      // Deep in a torus's hole a body is too far from the ring.
      measureExtreme(scene, probe, pairs.b[k], pairs.a[k], -1);
      if (probe.distance < inner[k]) energy[k] = probe.holdAt(inner[k]);
    }
    total += energy[k];
  }
  return total;
}
