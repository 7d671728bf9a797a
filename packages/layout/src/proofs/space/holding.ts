import { composePoses, distanceInSpace, multiplyRotations, turnAboutZ, vec3 } from '@mblp/geometry';
import type { PlacedShape } from '@mblp/geometry';
import { leastDistance, solidsOf, type Body, type Model, type Seat } from '../../model/index.js';
import { PROOF_TOLERANCE, type Narrowed } from '../presolve.js';
import { anglesOn } from './extents.js';
import { Fitting } from './fitting.js';

/** Distances from fixed parts to obstacles that one narrowing may work out. */
const MOST_DISTANCES = 2_000;

const known = new WeakMap<Model, Narrowed>();

export function isFixedOn({ x, y, zSlope }: Seat): boolean {
  return x !== undefined && y !== undefined && zSlope === 0;
}

function placedOn({ frame, stance, x = 0, y = 0, z }: Seat, angle: number): PlacedShape[] {
  const [px, py, pz] = vec3.rotate(frame.axes, [x, y, z]);
  const rotation = multiplyRotations(frame.axes, turnAboutZ((angle * 180) / Math.PI));
  const body = { x: px, y: py, z: pz, rotation };
  return solidsOf(stance).map(({ shape, pose }) => ({ shape, pose: composePoses(body, pose) }));
}

/** The keep-outs and panels of which one is too near, at each angle of a part that is fixed on a seat. */
export function obstaclesTo(
  { model, slack }: Pick<Narrowed, 'model' | 'slack'>,
  seat: Seat,
  budget = { distances: MOST_DISTANCES },
): Body[] {
  const angles = isFixedOn(seat) ? (anglesOn(seat) ?? []) : [];
  const found = new Set<Body>();
  for (const angle of angles) {
    const own = placedOn(seat, angle);
    const obstacle = model.bodies.slice(model.parts.length).find(({ seats: [other] }) => {
      const least = leastDistance(model, seat, other);
      if (least === undefined || budget.distances <= 0) return false;
      return placedOn(other, other.angles?.[0] ?? 0).some((b) =>
        own.some((a) => {
          budget.distances--;
          return distanceInSpace(a.shape, a.pose, b.shape, b.pose) < least - slack;
        }),
      );
    });
    if (!obstacle) return [];
    found.add(obstacle);
  }
  return [...found];
}

/**
 * The model with the seats that may hold each part alone: no valid layout uses another. A part may
 * be left with none. A free radius may be as large as it likes.
 */
export function narrowedOf(model: Model): Narrowed {
  const cached = known.get(model);
  if (cached) return cached;
  const { bodies, parts, container, radius } = model;
  const size = radius ?? Math.max(...parts.map(({ collider }) => collider.extent));
  const slack = PROOF_TOLERANCE * Math.max(size, container.height);
  const fitting = new Fitting(model, slack);
  const budget = { distances: MOST_DISTANCES };
  const holds = (seat: Seat): boolean =>
    fitting.holds(seat) && obstaclesTo({ model, slack }, seat, budget).length === 0;
  const seats = bodies.map((body) => (body.isObstacle ? body.seats : body.seats.filter(holds)));
  const narrowed = { model, seats, slack, tolerance: PROOF_TOLERANCE };
  known.set(model, narrowed);
  return narrowed;
}
