import type { Formulation } from '../../model/index.js';
import { Areas } from '../../proofs/areas.js';
import { padOf } from '../../proofs/padding.js';
import { atRadius, widestNeed, type Presolve } from '../../proofs/presolve.js';
import { wallLimitOn } from '../../proofs/wall.js';
import type { Tuning } from '../../tuning.js';
import type { Basis, FaceOption } from '../face-choice.js';
import { limitsOf } from '../limits.js';
import { pricesOf } from '../prices.js';

/** What a part adds to a bay by taking one of its seats. */
export interface Option extends FaceOption {
  /** From 0. */
  bay: number;
  /** The levels that it crosses, counted through all bays. */
  firstLevel: number;
  lastLevel: number;
  /** 0 in the lower half of the bay, 1 in the upper. */
  side: number;
  /** The share of the radius that it needs there alone, or 0 where the radius is given. */
  width: number;
}

/** The figures from which a choice of faces for upright parts is judged without placing anything. */
export interface Estimates extends Basis<Option> {
  presolve: Presolve;
  /** For each level, its free area. */
  freeAreas: number[];
}

function optionsOf(presolve: Presolve, levels: number, radius: number): Option[][] {
  const { model, seats, needs, slack } = presolve;
  const steps = levels - 1;
  const sized = atRadius(presolve, radius);
  return model.parts.map((part, i) => {
    const half = part.collider.half + padOf(model, part) + slack;
    const needed = needs[i] + part.collider.side;
    return seats[i].map((seat) => {
      const bay = seat.bay - 1;
      const { floor, ceiling } = model.bays[bay];
      const middle = (steps * (seat.z - floor)) / (ceiling - floor);
      const reach = Math.max(0.5, (steps * half) / (ceiling - floor));
      return {
        face: seat.face,
        bay,
        z: seat.z + model.cases[0].parts[i].centroid.z,
        firstLevel: bay * levels + Math.max(0, Math.ceil(middle - reach)),
        lastLevel: bay * levels + Math.min(steps, Math.floor(middle + reach)),
        side: middle > steps / 2 ? 1 : 0,
        width: presolve.container
          ? 0
          : needed / Math.max(needed / 4, wallLimitOn(sized, seat) + part.collider.side),
      };
    });
  });
}

export function estimatesOf(
  presolve: Presolve,
  formulation: Formulation,
  tuning: Tuning['faces'],
): Estimates {
  const { model } = presolve;
  const { levels, density } = tuning;
  const areas = new Areas(presolve);
  const footprints = model.parts.map((part) => areas.taken(part, 0));
  const area = footprints.reduce((sum, footprint) => sum + footprint, 0);
  const radius =
    model.radius ??
    widestNeed(presolve) + Math.sqrt(area / (Math.PI * density * model.bays.length));
  const sized = atRadius(presolve, radius);
  const freeAreas = model.bays.flatMap(({ floor, ceiling }) =>
    Array.from({ length: levels }, (_, level) => {
      // A little inside the bay, where a dome still has room and a keep-out of its height counts.
      const z = floor + ((ceiling - floor) * (level + 0.1)) / (levels - 0.8);
      return Math.max(areas.free(z, sized), 0.01 * radius ** 2);
    }),
  );
  return {
    presolve,
    tuning,
    radius,
    footprints,
    options: optionsOf(presolve, levels, radius),
    freeAreas,
    prices: pricesOf(model, formulation, radius),
    ...limitsOf(presolve, formulation, radius),
  };
}
