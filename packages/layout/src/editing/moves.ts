import { directionOf, vec3, type Direction } from '@mblp/geometry';
import { InputError, type Placement } from '@mblp/problem/core';
import { faceTitle } from '@mblp/problem/internal';
import { copyArrangement, nearestAngle, originIn, seatIn } from '../model/index.js';
import type { Arrangement, Body, Model, Seat } from '../model/index.js';

type Mounting = Pick<Placement, 'bay' | 'mount' | 'base'>;

/** Where a part should go, in the terms of a placement. What is absent stays as it is. */
export type Move = Partial<Pick<Placement, 'x' | 'y' | 'z' | 'angle'> & Mounting>;

/** What the problem leaves open about a part. */
export interface Freedom {
  /** The faces that it may use and is not too tall for, with each of its bases. */
  mountings: Mounting[];
  /** Whether it can move along its present face. */
  slides: boolean;
  /** The allowed angles; one where turning changes nothing. Absent: any. */
  angles?: number[];
}

export function freedomOf(model: Model, at: Arrangement, part: number): Freedom {
  const { seats, angles } = model.parts[part];
  const { x, y, bounds, frame } = seatIn(model, at, part);
  const object = model.problem.objects[part];
  const isAlongSet =
    x !== undefined ||
    bounds.some(({ kind, normal }) => kind === 'pin' && Math.abs(vec3.dot(normal, frame.u)) > 0.5);
  return {
    mountings: seats.map(({ bay, mount, base }) => ({
      bay,
      ...(mount !== undefined && { mount }),
      ...(base !== undefined && { base }),
    })),
    slides: !isAlongSet || y === undefined,
    ...(angles && { angles: [object.angle ?? 0].flat() }),
  };
}

function isSame(a: Direction | undefined, b: Direction | undefined): boolean {
  if (a === undefined || b === undefined) return a === b;
  return vec3.length(vec3.subtract(directionOf(a), directionOf(b))) <= 1e-9;
}

/** The seat that a move names. On a new face a part keeps its base if it can. */
function seatFor(model: Model, { seats, name }: Body, now: Seat, move: Move): number {
  const { bay = now.bay, mount = now.mount, base = now.base } = move;
  const onFace = seats.filter((seat) => seat.bay === bay && seat.mount === mount);
  const seat =
    onFace.find((own) => isSame(own.base, base)) ??
    (move.base === undefined ? onFace[0] : undefined);
  if (seat) return seats.indexOf(seat);
  const face =
    mount === undefined ? `bay ${bay}` : faceTitle(model.resolved.verticalFaces, bay, mount);
  const how = onFace.length > 0 ? ` by the base ${JSON.stringify(base)}` : '';
  throw new InputError(`${name} cannot go on ${face}${how}: the problem or its size forbids it`);
}

/** The arrangement with one part as near to a move as its face and the problem's set values allow. */
export function withMove(model: Model, at: Arrangement, part: number, move: Move): Arrangement {
  const faults = (['x', 'y', 'z', 'angle'] as const)
    .filter((key) => move[key] !== undefined && !Number.isFinite(move[key]))
    .map((key) => `the ${key} of a move must be a number, not ${String(move[key])}`);
  if (faults.length > 0) throw new InputError(faults);
  const before = seatIn(model, at, part);
  const moved = copyArrangement(at);
  moved.seat[part] = seatFor(model, model.parts[part], before, move);
  const seat = seatIn(model, moved, part);
  const origin = originIn(model, at, part);
  const wanted = [move.x, move.y, move.z].map((given, k) =>
    given === undefined ? origin[k] : given / model.lengthUnit,
  );
  const [x, y] = vec3.unrotate(seat.frame.axes, [wanted[0], wanted[1], wanted[2]]);
  const turn =
    move.angle === undefined
      ? at.angle[part] * (before.isMirrored ? -1 : 1)
      : (move.angle * Math.PI) / 180;
  const angle = seat.isMirrored ? -turn : turn;
  // Beyond this, a part is as far outside as it need be to stop at the wall.
  const reach = 4 * (model.greatestRadius + model.container.height);
  const within = (value: number): number => Math.max(-reach, Math.min(reach, value));
  moved.x[part] = seat.x ?? within(x);
  moved.y[part] = seat.y ?? within(y);
  moved.angle[part] = seat.angles ? seat.angles[nearestAngle(seat.angles, angle)] : angle;
  return moved;
}
