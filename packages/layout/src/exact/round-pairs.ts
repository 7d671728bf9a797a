import {
  outsideCircle,
  pointAwayFrom,
  pointNear,
  withinCircle,
  type PlanarGap,
  type SmoothFunction,
} from '@mblp/phi';
import { keepWithin, POINTLIKE } from './circles.js';
import type { Draft } from './draft.js';
import type { Piece } from './pieces.js';

/** What a pair's distance rule or clearance asks of its outlines. */
export interface Gaps {
  least?: PlanarGap;
  greatest?: PlanarGap;
}

/** The two bounds leave no room between them. */
export function coincide(first: number, second: number): boolean {
  return Math.abs(first - second) <= POINTLIKE / 100;
}

function indexOfGreatest(functions: SmoothFunction[], x: ArrayLike<number>): number {
  const values = functions.map((f) => f.evaluate(x));
  return values.indexOf(Math.max(...values));
}

/** The distance from a round piece's axis to the farthest vertex of another's outline. */
function farthestVertex({ start }: Draft, round: Piece, other: Piece): number {
  // About a circle of radius 0, each function is minus the squared distance.
  return Math.sqrt(-Math.min(...withinCircle(other, round, 0).map((f) => f.evaluate(start))));
}

function outlineDistance({ start }: Draft, round: Piece, other: Piece): number {
  const value = pointAwayFrom(round, other, 0).evaluate(start);
  return other.reach === 0 ? Math.sqrt(value) : value;
}

/** Keeps the vertex that is now the farthest from a torus's axis at least `inner` from it. */
function keepOffAxis(draft: Draft, round: Piece, other: Piece, inner: number): void {
  if (inner <= POINTLIKE) return;
  const vertices = outsideCircle(other, round, inner);
  const farthest = indexOfGreatest(vertices, draft.start);
  draft.require(vertices[farthest]);
  draft.doubts.push((values) => indexOfGreatest(vertices, values) !== farthest);
}

function keepInHole(
  draft: Draft,
  round: Piece,
  other: Piece,
  inner: number,
  greatest?: PlanarGap,
): void {
  const exact = greatest && inner > POINTLIKE && coincide(inner, greatest.inner);
  const play = !exact ? 0 : other.reach > 0 ? draft.play() : undefined;
  if (play === undefined) {
    const vertices = withinCircle(other, round, inner);
    const farthest = indexOfGreatest(outsideCircle(other, round, inner), draft.start);
    vertices.forEach((vertex, k) => draft.require(vertex, 0, k === farthest ? 0 : Infinity));
    return;
  }
  keepWithin(draft, other, round, inner);
  if (greatest) keepOffAxis(draft, round, other, greatest.inner - play);
}

function keepNear(draft: Draft, round: Piece, other: Piece, gap: number): void {
  if (other.reach === 0) keepWithin(draft, other, round, gap);
  else draft.requireAll(pointNear(round, other, gap > POINTLIKE ? gap : 0));
}

/** States a pair of which the first is round. With a torus, it keeps the branch that is nearer. */
export function addRoundPair(
  draft: Draft,
  round: Piece,
  other: Piece,
  { least, greatest }: Gaps,
): void {
  if (!least) {
    if (!greatest) return;
    keepNear(draft, round, other, greatest.outer);
    keepOffAxis(draft, round, other, greatest.inner);
    return;
  }
  const slack = outlineDistance(draft, round, other) - least.outer;
  if (
    slack < 0 &&
    least.inner >= 0 &&
    least.inner - farthestVertex(draft, round, other) > slack &&
    fitsHole(other, least.inner)
  ) {
    keepInHole(draft, round, other, least.inner, greatest);
  } else if (greatest && coincide(least.outer, greatest.outer)) {
    draft.require(pointAwayFrom(round, other, least.outer), 0, 0);
  } else {
    const canMeet = slack <= round.travel + other.travel;
    if (canMeet) draft.require(pointAwayFrom(round, other, least.outer));
    if (greatest) keepNear(draft, round, other, greatest.outer);
  }
}

/** False where two vertices are too far apart for a hole of this radius. */
function fitsHole({ outline }: Piece, radius: number): boolean {
  return outline.every(([x, y]) =>
    outline.every(([u, v]) => Math.hypot(x - u, y - v) <= 2 * radius + POINTLIKE),
  );
}
