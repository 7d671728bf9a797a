import { placeMass, secondMoments } from '@mblp/mechanics';
import type { Part } from './bodies.js';
import { fixedSpread, packedSpread, verticalSpread } from './spread.js';
import type { Study } from './study.js';
import { amount } from './wording.js';

/** Lower bounds on the system's ∫x² dm, ∫y² dm, ∫(x² + y²) dm and ∫z² dm. */
export interface SecondMoments {
  x: number;
  y: number;
  planar: number;
  z: number;
}

/** A part's own second moments, each at the angle that makes it least. */
function ownMoments({ own, shape }: Part): SecondMoments {
  const { xx, yy, zz, xy } = secondMoments(own.inertia);
  const planar = xx + yy;
  if (shape.angle === undefined) {
    const least = planar / 2 - Math.hypot((xx - yy) / 2, xy);
    return { x: least, y: least, planar, z: zz };
  }
  const alongX = [shape.angle]
    .flat()
    .map((angle) => secondMoments(placeMass(own, { x: 0, y: 0, z: 0, angle }).inertia).xx);
  return { x: Math.min(...alongX), y: planar - Math.max(...alongX), planar, z: zz };
}

/** What the container and the parts have about their own centres of mass, wherever they are. */
export function ownSecondMoments({ problem, parts }: Study): SecondMoments {
  const { mass, inertia } = problem.container;
  const shell = secondMoments({ xx: 0, yy: 0, zz: 0, xy: 0, yz: 0, xz: 0, ...(mass && inertia) });
  const sum = { x: shell.xx, y: shell.yy, planar: shell.xx + shell.yy, z: shell.zz };
  for (const own of parts.map(ownMoments)) {
    for (const key of ['x', 'y', 'planar', 'z'] as const) sum[key] += own[key];
  }
  return sum;
}

function leastSecondMoments(study: Study): SecondMoments {
  const own = ownSecondMoments(study);
  const [x, y] = [fixedSpread(study, 'x'), fixedSpread(study, 'y')];
  return {
    x: own.x + x,
    y: own.y + y,
    planar: own.planar + Math.max(x + y, packedSpread(study)),
    z: own.z + verticalSpread(study),
  };
}

/** Lower bounds on the inertia criteria. A limit on xx or yy pushes the mass into the other. */
export function leastInertia(
  study: Study,
): Record<'inertiaX' | 'inertiaY' | 'inertiaZ' | 'inertiaSum', number> {
  const { x, y, planar, z } = leastSecondMoments(study);
  const { xx = Infinity, yy = Infinity } = study.problem.inertiaLimits ?? {};
  const rounding = study.tolerance * (planar + z);
  return {
    inertiaX: Math.max(y + z, planar + 2 * z - yy) - rounding,
    inertiaY: Math.max(x + z, planar + 2 * z - xx) - rounding,
    inertiaZ: planar - rounding,
    inertiaSum: 2 * (planar + z) - rounding,
  };
}

/** Finds limits on the moments of inertia that lie below their bounds. */
export function* inertiaBeyondLimits(study: Study): Generator<string> {
  const { problem } = study;
  const { xx = Infinity, yy = Infinity, zz = Infinity } = problem.inertiaLimits ?? {};
  if (Math.min(xx, yy, zz) === Infinity) return;
  const { x, y, planar, z } = leastSecondMoments(study);
  const margin = 2 * study.tolerance * (planar + z);
  const broken = [
    { name: 'xx', limit: xx, least: y + z },
    { name: 'yy', limit: yy, least: x + z },
    { name: 'zz', limit: zz, least: planar },
    { name: 'xx + yy', limit: xx + yy, least: planar + 2 * z },
  ].filter(({ limit, least }) => least > limit + margin);
  for (const { name, limit, least } of broken) {
    yield `The inertia ${name} may be at most ${amount(problem, limit, 'inertia')}, but it is at least ${amount(problem, least, 'inertia')} in every layout.`;
  }
}
