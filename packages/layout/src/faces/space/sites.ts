import { composePoses, extentAlong, vec3, volumeOf, type Vec3 } from '@mblp/geometry';
import { blankArrangement, byAxis, poseIn, type Model, type Seat } from '../../model/index.js';
import { sectionAt } from '../../proofs/section.js';
import { widthOf } from '../../proofs/space/areas.js';

/** A box, in the axes of a frame or of the container. */
export interface Block {
  low: Vec3;
  high: Vec3;
}

/** A face, taken for a rectangle. Its block is the space before it, in its frame's axes. */
export interface Site extends Block {
  /** Any seat on it. */
  seat: Seat;
  /** Into the bay. */
  normal: Vec3;
  /** Less what keep-outs and panels cover. */
  area: number;
}

/** Obstacles and the wall leave a face at least this share of its area. */
const LEAST_FREE = 1e-3;
const MOST_OBSTACLES = 32;

function levelBlock(model: Model, seat: Seat, radius: number): Block {
  const { floor, ceiling } = model.bays[seat.bay - 1];
  const { container } = model.problem;
  const z = seat.mount === 'floor' ? 0.8 * floor + 0.2 * ceiling : seat.z;
  const half = Math.sqrt(sectionAt(model, radius, z).area) / 2 || 0.01 * radius;
  const stretch = container.shape === 'box' ? Math.sqrt(container.length / container.width) : 1;
  return {
    low: [-half * stretch, -half / stretch, floor],
    high: [half * stretch, half / stretch, ceiling],
  };
}

function verticalBlock(model: Model, seat: Seat, radius: number, width: number): Block {
  const { floor, ceiling } = model.bays[seat.bay - 1];
  const plane = seat.z + seat.zSlope * radius + seat.stance.low[2];
  const end = seat.bounds.find(
    ({ kind, normal }) => kind === 'edge' && vec3.dot(normal, seat.frame.u) > 0.5,
  );
  const left = end ? end.offset + end.perRadius * radius : -width / 2;
  const { inner, area } = sectionAt(model, radius, (floor + ceiling) / 2);
  // A panel may pass through the wall.
  const outer = seat.panel === undefined ? Infinity : Math.sqrt(area / Math.PI);
  const half = Math.sqrt(Math.max(outer ** 2 - plane ** 2, (0.1 * outer) ** 2) || Infinity);
  const from = Math.min(Math.max(left, -half), left + (1 - LEAST_FREE) * width);
  const to = Math.max(Math.min(left + width, half), from + LEAST_FREE * width);
  return { low: [from, floor, plane], high: [to, ceiling, Math.max(inner, plane + 0.1 * inner)] };
}

/** The area that the obstacles cover, of the layer in which parts `depth` deep lie. */
function coveredArea(model: Model, seat: Seat, { low, high }: Block, depth: number): number {
  const at = blankArrangement(model);
  const from =
    seat.mount === 'ceiling' ? high[2] - depth : seat.mount ? low[2] : seat.z - depth / 2;
  const layer: Block = { low: [low[0], low[1], from], high: [high[0], high[1], from + depth] };
  const axes = [seat.frame.u, seat.frame.v, seat.frame.w];
  const obstacles = model.bodies
    .slice(model.parts.length)
    .filter(({ panel }) => !panel || (panel.id !== seat.panel && panel.bay === seat.bay));
  let covered = 0;
  for (const { index, seats, clearance } of obstacles.slice(0, MOST_OBSTACLES)) {
    for (const piece of seats[0].stance.pieces) {
      const pose = composePoses(poseIn(model, at, index), piece.pose);
      let share = volumeOf(piece.shape) / depth;
      axes.forEach((axis, k) => {
        const [least, most] = [-1, 1].map(
          (sign) => sign * extentAlong(piece.shape, pose, vec3.scale(axis, sign)),
        );
        const shared =
          Math.min(most + clearance, layer.high[k]) - Math.max(least - clearance, layer.low[k]);
        share *= Math.max(0, shared) / (most - least);
      });
      covered += share;
    }
  }
  return covered;
}

/** The face of a seat, for parts that are typically `depth` deep. */
export function siteOf(model: Model, seat: Seat, radius: number, depth: number): Site {
  const width = widthOf(model, seat, radius);
  const block =
    width === undefined
      ? levelBlock(model, seat, radius)
      : verticalBlock(model, seat, radius, width);
  const [across, up] = vec3.subtract(block.high, block.low);
  const hasObstacles = model.bodies.length > model.parts.length;
  const free = across * up - (hasObstacles ? coveredArea(model, seat, block, depth) : 0);
  const normal = vec3.scale(seat.frame.w, seat.mount === 'ceiling' ? -1 : 1);
  return { ...block, seat, normal, area: Math.max(free, LEAST_FREE * across * up) };
}

/** The box in the container's axes around one in a seat's frame. */
export function inContainer({ frame: { u, v, w } }: Seat, { low, high }: Block): Block {
  const end = (pick: typeof Math.min): Vec3 =>
    byAxis(
      (k) =>
        pick(low[0] * u[k], high[0] * u[k]) +
        pick(low[1] * v[k], high[1] * v[k]) +
        pick(low[2] * w[k], high[2] * w[k]),
    );
  return { low: end(Math.min), high: end(Math.max) };
}
