import type { Criterion } from '@mblp/problem/core';
import { entriesOf, type Goal } from '../../model/goal.js';
import type { Model } from '../../model/model.js';
import { MOMENT_COUNT, X, XX, XY, XZ, Y, YY, YZ, Z, ZZ } from './moments.js';

/** |form·moments − centre| may be at most `limit`. */
export interface MomentLimit {
  form: Float64Array;
  centre: number;
  limit: number;
}

/** What a goal asks of the centre of mass and of the second moments about it, as linear forms. */
export interface Demands {
  /** The objective's inertia terms. */
  inertiaWeights: Float64Array;
  limits: MomentLimit[];
  /** The limit on the height of the centre of mass, which only a change of face can mend. */
  heightTolerance: number;
  /** The target, and 1 for each axis that has one. */
  target: Float64Array;
  aimed: Float64Array;
  imbalanceWeight: number;
  imbalanceCap: number;
  needsFirst: boolean;
  needsSecond: boolean;
}

const TERMS: Record<string, number[]> = {
  x: [X],
  y: [Y],
  xx: [YY, ZZ],
  yy: [XX, ZZ],
  zz: [XX, YY],
  xy: [XY],
  xz: [XZ],
  yz: [YZ],
};

const CRITERION_TERMS: Partial<Record<Criterion, number[]>> = {
  inertiaX: TERMS.xx,
  inertiaY: TERMS.yy,
  inertiaZ: TERMS.zz,
  inertiaSum: [...TERMS.xx, ...TERMS.yy, ...TERMS.zz],
};

/** Scaled so that a violation is about as large as the moves that mend it. */
function limitOn(terms: number[], centre: number, limit: number): MomentLimit {
  const scale = 1 / terms.length;
  const form = new Float64Array(MOMENT_COUNT);
  for (const term of terms) form[term] += scale;
  return { form, centre: centre * scale, limit: limit * scale };
}

export function demandsOf(model: Model, { weights, caps }: Goal): Demands {
  const { target, tolerance } = model;
  const inertiaWeights = new Float64Array(MOMENT_COUNT);
  for (const [name, weight] of entriesOf(weights)) {
    for (const term of CRITERION_TERMS[name] ?? []) inertiaWeights[term] += weight;
  }
  const centreLimits = (['x', 'y'] as const).flatMap((axis) => {
    const limit = tolerance[axis];
    return limit === undefined ? [] : [limitOn(TERMS[axis], target[axis] ?? 0, limit)];
  });
  const inertiaLimits = [
    ...Object.entries(model.inertiaLimits).map(([name, limit]) => limitOn(TERMS[name], 0, limit)),
    ...entriesOf(caps).flatMap(([name, cap]) => {
      const terms = CRITERION_TERMS[name];
      return terms ? [limitOn(terms, 0, cap)] : [];
    }),
  ];
  const needsSecond =
    inertiaLimits.length > 0 || model.maxTiltSlope !== undefined || inertiaWeights.some(Boolean);
  const targets = new Array<number | undefined>(3);
  [targets[X], targets[Y], targets[Z]] = [target.x, target.y, target.z];
  return {
    inertiaWeights,
    limits: [...centreLimits, ...inertiaLimits],
    heightTolerance: tolerance.z ?? Infinity,
    target: Float64Array.from(targets, (value) => value ?? 0),
    aimed: Float64Array.from(targets, (value) => Number(value !== undefined)),
    imbalanceWeight: weights.imbalance ?? 0,
    imbalanceCap: caps.imbalance ?? Infinity,
    needsFirst:
      needsSecond ||
      Object.keys(tolerance).length > 0 ||
      'imbalance' in weights ||
      'imbalance' in caps,
    needsSecond,
  };
}
