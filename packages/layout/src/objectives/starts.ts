import { directionOf, vec3, type Direction, type Vec3 } from '@mblp/geometry';
import { describeLayout, type Layout, type Placement } from '@mblp/problem/core';
import {
  blankArrangement,
  enclosingRadius,
  nearestAngle,
  seatIn,
  toLayout,
} from '../model/index.js';
import type { Arrangement, Body, Model } from '../model/index.js';
import type { SolveOptions } from '../options.js';
import { Random } from '../random.js';
import { accept } from '../tasks/accept.js';
import type { Found } from '../tasks/task.js';

export interface Starts {
  /** Those that are valid as they stand. */
  known: Found[];
  hints: Arrangement[];
}

type Given = NonNullable<SolveOptions['start']>;

/** The face and base that a placement names, or else the face nearest to its height. */
export function seatOf({ seats }: Body, { bay, mount, base, z = 0 }: Partial<Placement>): number {
  const along = (given?: Direction): Vec3 => directionOf(given ?? '-z');
  const misses = seats.map((seat) => [
    Number(seat.mount !== mount) * 2 + Number(seat.bay !== bay),
    base ? vec3.length(vec3.subtract(along(seat.base), along(base))) : 0,
    Math.abs((seat.height ?? Infinity) - z) || 0,
  ]);
  const isNamed =
    misses.some(([face]) => face === 0) ||
    seats.some((seat) => seat.mount === mount && !seat.height);
  const order = (p: number[], q: number[]): number =>
    (isNamed ? p[0] - q[0] : 0) || p[1] - q[1] || p[2] - q[2] || 0;
  return Math.max(0, misses.indexOf(misses.toSorted(order)[0]));
}

/** Objects that the layout lacks get their first choice of face, and a place near the rim. */
export function arrangementOf(
  model: Model,
  placements: Map<string, Placement>,
  seats: Int32Array,
): Arrangement {
  const { problem, parts, lengthUnit } = model;
  const arrangement = blankArrangement(model, seats);
  const random = new Random(0);
  let held = 0;
  problem.objects.forEach(({ id }, i) => {
    const placement = placements.get(id);
    if (placement) arrangement.seat[i] = seatOf(parts[i], placement);
    const { x, y, z, zSlope, angles, frame, isMirrored } = seatIn(model, arrangement, i);
    const direction = random.angle();
    const angle = ((placement?.angle ?? 0) * Math.PI) / (isMirrored ? -180 : 180);
    const at = placement
      ? vec3.unrotate(frame.axes, vec3.of(placement)).map((length) => length / lengthUnit || 0)
      : [Math.cos(direction), Math.sin(direction)];
    arrangement.x[i] = x ?? at[0];
    arrangement.y[i] = y ?? at[1];
    arrangement.angle[i] = angles ? angles[nearestAngle(angles, angle)] : angle;
    if (zSlope !== 0) held = Math.max(held, placement ? (at[2] - z) / zSlope : 0);
  });
  arrangement.radius = held || 1;
  arrangement.radius =
    model.radius ?? Math.min(enclosingRadius(model, arrangement), model.greatestRadius);
  return arrangement;
}

/** The start's own numbers, so that not even rounding makes the result worse than it. */
function asGiven(
  model: Model,
  placements: Map<string, Placement>,
  radius: number | undefined,
  rebuilt: Layout,
): Layout {
  const { problem, resolved } = model;
  const kept = rebuilt.placements.map((own) => {
    const { x, y, z = own.z, angle = own.angle } = placements.get(own.id) ?? own;
    return { ...own, x, y, z: resolved.verticalFaces.has(own.mount ?? '') ? z : own.z, angle };
  });
  const free = model.radius === undefined;
  return describeLayout(problem, kept, (free ? radius : undefined) ?? rebuilt.criteria.radius);
}

export function startsOf(model: Model, given: Given | undefined, seats: Int32Array): Starts {
  const starts: Starts = { known: [], hints: [] };
  if (!given) return starts;
  const { layouts, nearestAttempt } =
    'placements' in given ? { layouts: [given], nearestAttempt: undefined } : given;
  const anyGoal = { weights: {}, caps: {} };
  for (const layout of nearestAttempt ? [...layouts, nearestAttempt] : layouts) {
    const usable = layout.placements.filter(({ x, y, angle = 0 }) =>
      Number.isFinite(x + y + angle),
    );
    const placements = new Map(usable.map((placement) => [placement.id, placement as Placement]));
    const arrangement = arrangementOf(model, placements, seats);
    const rebuilt = toLayout(model, arrangement);
    const valid = [asGiven(model, placements, layout.criteria?.radius, rebuilt), rebuilt].flatMap(
      (candidate) => accept(model, anyGoal, arrangement, candidate) ?? [],
    );
    valid.sort((a, b) => a.layout.criteria.radius - b.layout.criteria.radius);
    if (valid.length > 0) starts.known.push(valid[0]);
    else starts.hints.push(arrangement);
  }
  return starts;
}
