import { balanceTarget, type Criterion } from '@mblp/problem/core';
import { Areas, padOf } from '../proofs/areas.js';
import { allowedHeights } from '../proofs/height.js';
import { atRadius, totalMass, type Study } from '../proofs/study.js';
import { limitOf } from '../proofs/wall.js';
import { CONFIG } from './config.js';

export type Weights = Partial<Record<Criterion, number>>;

/** What a part adds to a bay by taking one of its faces. */
export interface Option {
  /** From 0. */
  bay: number;
  /** The height of the part's centre of mass. */
  z: number;
  /** The levels that it crosses, counted through all bays. */
  firstLevel: number;
  lastLevel: number;
  /** 0 in the lower half of the bay, 1 in the upper. */
  side: number;
  /** The share of the radius that it needs there alone, or 0 where the radius is given. */
  width: number;
}

/** The figures from which a choice of faces is judged without placing anything. */
export interface Estimates {
  study: Study;
  /** The container's radius, or a likely one where it is free. */
  radius: number;
  mass: number;
  /** For each part. `options` follows `study.faces`. */
  footprints: number[];
  options: Option[][];
  /** For each level, its free area. */
  rooms: number[];
  /** The cost of one unit of radius, of squared offset in height, and of each spread of mass. */
  prices: { radius: number; offset: number; vertical: number; planar: number };
  target: number;
  allowed: [low: number, high: number];
}

function likelyRadius({ parts, bays }: Study, footprints: number[]): number {
  const area = footprints.reduce((sum, footprint) => sum + footprint, 0);
  const widest = Math.max(...parts.map(({ need, side }) => need + side));
  return widest + Math.sqrt(area / (Math.PI * CONFIG.density * bays.length));
}

function pricesOf(study: Study, weights: Weights, radius: number): Estimates['prices'] {
  const { radius: forRadius = 0, imbalance = 0, inertiaX = 0, inertiaY = 0 } = weights;
  const { inertiaZ = 0, inertiaSum = 0 } = weights;
  const vertical = inertiaX + inertiaY + 2 * inertiaSum;
  // Crowding a face is no way to maximise a criterion.
  const planar = Math.max(0, (inertiaX + inertiaY) / 2 + inertiaZ + 2 * inertiaSum);
  const outward = study.container ? 0 : Math.max(0, forRadius);
  const offset = balanceTarget(study.problem).z === undefined ? 0 : imbalance;
  const { height } = study.problem.container;
  const typical =
    outward * radius +
      Math.abs(offset) * height ** 2 +
      totalMass(study) * ((Math.abs(vertical) * height ** 2) / 12 + (planar * radius ** 2) / 2) ||
    1;
  return {
    radius: outward / typical,
    offset: offset / typical,
    vertical: vertical / typical,
    planar: planar / typical,
  };
}

function optionsOf(study: Study, radius: number): Option[][] {
  const steps = CONFIG.levels - 1;
  const sized = atRadius(study, radius);
  return study.parts.map((part) => {
    const half = part.half + padOf(study, part) + study.slack;
    return study.faces[part.index].map((face) => {
      const bay = face.bay - 1;
      const { floor, ceiling } = study.bays[bay];
      const middle = (steps * (face.z - floor)) / (ceiling - floor);
      const reach = Math.max(0.5, (steps * half) / (ceiling - floor));
      const needed = part.need + part.side;
      return {
        bay,
        z: face.z + part.own.centerOfMass.z,
        firstLevel: bay * CONFIG.levels + Math.max(0, Math.ceil(middle - reach)),
        lastLevel: bay * CONFIG.levels + Math.min(steps, Math.floor(middle + reach)),
        side: middle > steps / 2 ? 1 : 0,
        width: study.container
          ? 0
          : needed / Math.max(needed / 4, limitOf(sized, part, face) + part.side),
      };
    });
  });
}

export function estimatesOf(study: Study, weights: Weights): Estimates {
  const areas = new Areas(study);
  const footprints = study.parts.map((part) => areas.taken(part, 0));
  const radius = study.container?.radius ?? likelyRadius(study, footprints);
  const sized = atRadius(study, radius);
  const rooms = study.bays.flatMap(({ floor, ceiling }) =>
    Array.from({ length: CONFIG.levels }, (_, level) => {
      // A little inside the bay, where a dome still has room and a keep-out of its height counts.
      const z = floor + ((ceiling - floor) * (level + 0.1)) / (CONFIG.levels - 0.8);
      return Math.max(areas.room(z, sized), 0.01 * radius ** 2);
    }),
  );
  return {
    study,
    radius,
    mass: totalMass(study),
    footprints,
    options: optionsOf(study, radius),
    rooms,
    prices: pricesOf(study, weights, radius),
    target: balanceTarget(study.problem).z ?? 0,
    allowed: allowedHeights(study),
  };
}
