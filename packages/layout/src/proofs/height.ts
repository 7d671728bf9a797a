import { balanceTarget } from '@mblp/problem/core';
import { totalMass, type Study } from './study.js';
import { Sums } from './sums.js';
import { amount } from './wording.js';

/** The height of the system's centre of mass is `base` plus one share for each part's face. */
export function heightShares(study: Study): { base: number; shares: number[][] } {
  const { mass = 0, centerOfMass } = study.problem.container;
  const total = totalMass(study);
  return {
    base: (mass * (centerOfMass?.z ?? 0)) / total,
    shares: study.parts.map(({ index, own }) =>
      study.faces[index].map(({ z }) => (own.mass * (z + own.centerOfMass.z)) / total),
    ),
  };
}

/** The heights that the balance tolerance allows the centre of mass, slack included. */
export function allowedHeights({ problem, slack }: Study): [low: number, high: number] {
  const target = balanceTarget(problem).z;
  const tolerance = problem.balance?.tolerance?.z;
  if (target === undefined || tolerance === undefined) return [-Infinity, Infinity];
  return [target - tolerance - slack, target + tolerance + slack];
}

export function reachableHeights(study: Study): Sums {
  const { base, shares } = heightShares(study);
  return new Sums([[base], ...shares]);
}

/** The least distance from `target` to a reachable height, of those that are at least `known`. */
export function leastOffset(heights: Sums, target: number, known = 0): number {
  return Math.min(
    heights.atLeast(target + known) - target,
    target - heights.atMost(target - known),
  );
}

/** Finds that no choice of faces puts the centre of mass at an allowed height. */
export function* heightOutOfReach(study: Study): Generator<string> {
  const { problem } = study;
  const [low, high] = allowedHeights(study);
  if (low === -Infinity) return;
  const heights = reachableHeights(study);
  const [below, above] = [heights.atMost(high), heights.atLeast(low)];
  if (above <= high) return;
  const z = (value = 0): string => amount(problem, value);
  const reach =
    above === Infinity
      ? `it can reach no higher than z = ${z(below)}`
      : below === -Infinity
        ? `it can reach no lower than z = ${z(above)}`
        : `no choice of faces puts it between z = ${z(below)} and ${z(above)}`;
  yield `The centre of mass must be within ${z(problem.balance?.tolerance?.z)} of z = ${z(problem.balance?.target?.z)}, but ${reach}.`;
}
