// A point of one body, measured against another body's outline. It is the twin of `Probe`.
import { Body, Corners, CORNERS, cornersAt, isRound } from './bodies';
import { all, bitsOf, dot, first, laneAt, leastOf, minus, NUDGE, second } from './lanes';
import { pushBoth } from './polygons';

/** The signed distance. */
export let distance: f32 = 0;
/** The direction in which moving the point increases it, and the point from its own body's pivot. */
let outX: f32 = 0;
let outY: f32 = 0;
let ownX: f32 = 0;
let ownY: f32 = 0;

function measureAlong(dx: f32, dy: f32): void {
  dx += NUDGE;
  distance = sqrt(dx * dx + dy * dy);
  outX = dx / distance;
  outY = dy / distance;
}

/** The lane of the edge that a point is highest above. */
function highestEdge(body: Body, x: f32, y: f32): usize {
  let edge = body.corners;
  let leastDepth: f32 = Infinity;
  for (let at = body.corners; at < body.cornersEnd; at += CORNERS) {
    const edges = cornersAt(at);
    const depths = minus(edges.offset, dot(edges.normalX, edges.normalY, all(x), all(y)));
    const least = leastOf(depths);
    edge = select(at + 4 * ctz(bitsOf(f32x4.eq(depths, least))), edge, first(least) < leastDepth);
    leastDepth = first(f32x4.pmin(all(leastDepth), least));
  }
  return edge;
}

/** Takes a vertex of `body`, or its pivot where `vertex` is −1. */
export function measure(body: Body, vertex: i32, other: Body): void {
  const corner = laneAt(body.corners, CORNERS, vertex);
  ownX = vertex < 0 ? 0 : load<f32>(corner, offsetof<Corners>('x'));
  ownY = vertex < 0 ? 0 : load<f32>(corner, offsetof<Corners>('y'));
  const offset = minus(body.pose, other.pose);
  const x = ownX + first(offset);
  const y = ownY + second(offset);
  if (isRound(other)) {
    measureAlong(x, y);
    return;
  }
  const edge = highestEdge(other, x, y);
  const normalX = (outX = load<f32>(edge, offsetof<Corners>('normalX')));
  const normalY = (outY = load<f32>(edge, offsetof<Corners>('normalY')));
  const dx = x - load<f32>(edge, offsetof<Corners>('x'));
  const dy = y - load<f32>(edge, offsetof<Corners>('y'));
  const height = (distance = normalX * dx + normalY * dy);
  const along = normalX * dy - normalY * dx;
  const length = all(load<f32>(edge, offsetof<Corners>('length')));
  const beyond = along - first(f32x4.pmin(f32x4.pmax(all(along), all(0)), length));
  if (height > 0)
    measureAlong(height * normalX - beyond * normalY, height * normalY + beyond * normalX);
}

/** Adds the gradient of (distance − goal)² to the two that were measured, and returns that energy. */
export function holdAt(goal: f32, body: Body, other: Body): f32 {
  const excess = distance - goal;
  const x = excess * outX * 2;
  const y = excess * outY * 2;
  pushBoth(body, other, f32x4(x, y, ownX * y - ownY * x, excess * excess));
  return excess * excess;
}
