import type { MomentsForm } from '@mblp/problem/internal';
import { turnedMass, type Body, type MassTerms, type Model, type Seat } from '../model/index.js';

/** Lower bounds on the system's ∫x² dm, ∫y² dm, ∫(x² + y²) dm and ∫z² dm. */
export interface SecondMoments {
  x: number;
  y: number;
  planar: number;
  z: number;
}

/** A body's own second moments, each at the angle that makes it least. */
export function ownMoments({ second }: MassTerms, angles: Body['angles']): SecondMoments {
  const { xx, yy, zz, xy } = second;
  const [mean, half] = [(xx + yy) / 2, (xx - yy) / 2];
  const waves = angles?.map((angle) => half * Math.cos(2 * angle) - xy * Math.sin(2 * angle)) ?? [
    Math.hypot(half, xy),
    -Math.hypot(half, xy),
  ];
  return { x: mean + Math.min(...waves), y: mean - Math.max(...waves), planar: xx + yy, z: zz };
}

/** A part's own moments on a seat, in the container's axes, each at the angle that makes it least. */
export function ownMomentsOn({ cases }: Model, massCase: number, seat: Seat): SecondMoments {
  const { body, stance, frame, angles } = seat;
  const own = ownMoments(turnedMass(cases[massCase].parts[body.index], stance.rotation), angles);
  if (frame.isLevel) return own;
  // Products are left out: they vanish on a face that lies along x or y.
  const [x, y] = [0, 1].map((k) => (frame.w[k] === 0 ? own.x : frame.u[k] === 0 ? own.z : 0));
  return { x, y, planar: own.x + own.z, z: own.y };
}

/** What the container and the parts have about their own centres of mass, wherever they are. */
export function ownSecondMoments({ cases, parts }: Model, massCase: number): SecondMoments {
  const sum = ownMoments(cases[massCase].structure, [0]);
  cases[massCase].parts.forEach((terms, i) => {
    const own = ownMoments(terms, parts[i].angles);
    for (const key of ['x', 'y', 'planar', 'z'] as const) sum[key] += own[key];
  });
  return sum;
}

/** The least of a sum with these moments at the least. Products have no bound. */
export function weighted(
  { x, y, planar, z }: SecondMoments,
  { xx = 0, yy = 0, zz = 0, xy, yz, xz }: MomentsForm['weights'],
): number {
  const both = Math.min(xx, yy);
  if (xy || yz || xz || both < 0 || zz < 0) return -Infinity;
  return both * planar + (xx - both) * x + (yy - both) * y + zz * z;
}
