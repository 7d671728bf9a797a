import { allLast, allThird, dot, laneAt, LANES, minus, plus, recordsFor, times } from './lanes';
import { settings } from './settings';

/**
 * Four vertices of an outline, measured from its pivot, and the edges that leave them. Spare lanes
 * repeat the last edge, and their vertices are NaN, which is behind no line.
 */
@unmanaged
export class Corners {
  /** As the body is turned. */
  x: v128;
  y: v128;
  normalX: v128;
  normalY: v128;
  /** An edge's distance along its outward normal, and its length. */
  offset: v128;
  length: v128;
  ownX: v128;
  ownY: v128;
  ownNormalX: v128;
  ownNormalY: v128;
}

export const CORNERS: usize = offsetof<Corners>();

export function cornersAt(address: usize): Corners {
  return changetype<Corners>(address);
}

/** The fields that are not explained are as in `FlatModel` and `Scene`. */
@unmanaged
export class Body {
  /** x, y, cos and sin: now, and before the hop. */
  pose: v128;
  /** The gradient in x, y and the angle, and the energy of its pairs. */
  force: v128;
  formerPose: v128;
  /** The addresses of its corners: none if it is round. */
  corners: usize;
  cornersEnd: usize;
  cornerCount: i32;
  reach: f32;
  core: f32;
  index: i32;
  /** Its seat among those of all bodies. */
  seat: i32;
  /** Its place among the active bodies, or −1. */
  slot: i32;
  /** Whether the hop's move changes it. */
  isMover: bool;
  isTethered: bool;
  isFreeX: bool;
  isFreeY: bool;
  /** The number of the last listing that found it paired already. */
  stamp: i32;
  /** Half its sides, if it is a rectangle about its pivot that no descent turns. Otherwise 0. */
  halfX: f32;
  halfY: f32;
  size: f32;
  leastHole: f32;
  /** 0 where no descent turns it. */
  perLever: f32;
  z: f32;
  wallBase: f32;
  wallSlope: f32;
  pivotX: f32;
  pivotY: f32;
  /** The first of its rules and of its links, which are chained, or 0. */
  rules: usize;
  links: usize;
}

const BODY: usize = (offsetof<Body>() + 15) & ~15;

let bodies: usize = 0;

export function bodyAt(index: i32): Body {
  return changetype<Body>(bodies + <usize>index * BODY);
}

/** Fills the spare lanes of lists. It has no size, and is nowhere. */
export function nobody(): Body {
  return bodyAt(settings.bodyCount);
}

export function isRound(body: Body): bool {
  return body.cornerCount === 0;
}

export function allocateBodies(): void {
  bodies = heap.alloc(BODY * (settings.bodyCount + 1));
  for (let index = 0; index <= settings.bodyCount; index++) {
    bodyAt(index).index = index;
    bodyAt(index).slot = -1;
  }
  nobody().pose = f32x4(0, 0, 1, 0);
  nobody().wallBase = Infinity;
}

export function setOutline(
  index: i32,
  cornerCount: i32,
  reach: f32,
  core: f32,
  leastHole: f32,
): void {
  const body = bodyAt(index);
  const bytes = CORNERS * recordsFor(cornerCount);
  body.corners = heap.alloc(bytes);
  body.cornersEnd = body.corners + bytes;
  body.cornerCount = cornerCount;
  body.reach = reach;
  body.core = core;
  body.leastHole = leastHole;
}

/** Call for each corner in turn. */
export function setCorner(
  index: i32,
  corner: i32,
  x: f32,
  y: f32,
  normalX: f32,
  normalY: f32,
  length: f32,
): void {
  for (let lane = corner; lane < LANES * recordsFor(corner + 1); lane++) {
    const at = laneAt(bodyAt(index).corners, CORNERS, lane);
    store<f32>(at, lane === corner ? x : NaN, offsetof<Corners>('ownX'));
    store<f32>(at, lane === corner ? y : NaN, offsetof<Corners>('ownY'));
    store<f32>(at, normalX, offsetof<Corners>('ownNormalX'));
    store<f32>(at, normalY, offsetof<Corners>('ownNormalY'));
    store<f32>(at, normalX * x + normalY * y, offsetof<Corners>('offset'));
    store<f32>(at, length, offsetof<Corners>('length'));
  }
}

export function setMotion(
  index: i32,
  perLever: f32,
  pivotX: f32,
  pivotY: f32,
  isTethered: bool,
): void {
  const body = bodyAt(index);
  body.perLever = perLever;
  body.pivotX = pivotX;
  body.pivotY = pivotY;
  body.isTethered = isTethered;
}

export function setRectangle(index: i32, halfX: f32, halfY: f32): void {
  bodyAt(index).halfX = halfX;
  bodyAt(index).halfY = halfY;
}

/** Call after a change of the body's cos and sin. */
export function turnOutline(body: Body): void {
  const cos = allThird(body.pose);
  const sin = allLast(body.pose);
  for (let at = body.corners, end = body.cornersEnd; at < end; at += CORNERS) {
    const corners = cornersAt(at);
    const x = corners.ownX;
    const y = corners.ownY;
    const normalX = corners.ownNormalX;
    const normalY = corners.ownNormalY;
    corners.x = minus(times(cos, x), times(sin, y));
    corners.y = dot(sin, cos, x, y);
    corners.normalX = minus(times(cos, normalX), times(sin, normalY));
    corners.normalY = dot(sin, cos, normalX, normalY);
  }
}

export function push(body: Body, force: v128): void {
  body.force = plus(body.force, force);
}
