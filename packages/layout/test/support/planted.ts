import { distance, halfHeight, reachOf, wallDistance, withRadius } from '@mblp/geometry';
import { axisTilt, type Inertia, type MassProperties } from '@mblp/mechanics';
import { CRITERIA, describeLayout } from '@mblp/problem/core';
import type { Balance, DistanceRule, Layout, LayoutObject } from '@mblp/problem/core';
import type { Objective, Problem } from '@mblp/problem/core';
import { Dice, randomScene, type Scene } from './planted-scene.js';

export interface PlantingOptions {
  /** The number of objects. Default: 3 to 14. */
  count?: number;
  /** The share by which limits are looser than the layout needs. At 0 it meets them exactly. */
  slack?: number;
}

type Part = Scene['parts'][number];

const gapOf = (a: Part, b: Part) => distance(a.shape, a.at, b.shape, b.at);

/** The inertia of a block with these half sizes, with small products. */
function blockInertia(dice: Dice, mass: number, across: number, up: number): Inertia {
  const [x, y, z] = [across, across, up].map((size) => size * dice.between(0.3, 0.6));
  const product = (a: number, b: number) => 0.3 * mass * a * b * dice.signed();
  return {
    xx: mass * (y * y + z * z),
    yy: mass * (x * x + z * z),
    zz: mass * (x * x + y * y),
    xy: product(x, y),
    yz: product(y, z),
    xz: product(x, z),
  };
}

function objectOf(dice: Dice, { racks }: Scene, { shape, at }: Part): LayoutObject {
  const mass = dice.between(1, 20);
  const [across, up] = [reachOf(shape), halfHeight(shape)];
  const offset = (size: number) => 0.3 * size * dice.signed();
  const bayList = [...new Set([at.bay, 1 + dice.below(racks.length + 1)])].sort();
  return {
    id: at.id,
    ...shape,
    mass,
    ...(dice.chance(0.2) && {
      centerOfMass: { x: offset(across), y: offset(across), z: offset(up) },
    }),
    ...(dice.chance(0.2) && { inertia: blockInertia(dice, mass, across, up) }),
    ...dice.pick([{ bay: at.bay }, { bay: at.bay }, { bay: bayList }, {}]),
    ...(at.mount ? dice.chance(0.6) && { mount: at.mount } : { z: at.z }),
    ...(dice.chance(0.25) && dice.pick([{ x: at.x }, { y: at.y }, { x: at.x, y: at.y }])),
    ...(dice.chance(0.3) && { angle: dice.pick([at.angle, [at.angle - 90, at.angle]]) }),
  };
}

function rulesOf(dice: Dice, { parts }: Scene, slack: number): DistanceRule[] {
  const share = dice.pick([0, 2, 4]) / parts.length ** 2;
  return parts.flatMap((a, i) =>
    parts
      .slice(0, i)
      .filter(() => dice.chance(2 * share))
      .map((b): DistanceRule => {
        const gap = Math.max(0, gapOf(a, b));
        const [min, max] = [gap * (1 - slack), gap * (1 + slack)];
        const limits = dice.pick([{ min }, { max }, { min, max }, { min: gap, max: gap }]);
        return { between: [a.at.id, b.at.id], ...limits };
      }),
  );
}

function clearanceOf({ parts }: Scene, rules: DistanceRule[], most: number): number {
  const hasMin = (a: Part, b: Part) =>
    rules.some(({ between, min }) => min && between[0] === a.at.id && between[1] === b.at.id);
  const gaps = parts.flatMap((a, i) =>
    parts
      .slice(0, i)
      .filter((b) => a.at.bay === b.at.bay && !hasMin(a, b))
      .map((b) => gapOf(a, b)),
  );
  return Math.max(0, Math.min(most, ...gaps));
}

/** The least radius that keeps every part `gap` from the wall, by bisection. */
function snugRadius({ container, parts }: Scene, gap: number): number {
  let [low, high] = [0, container.radius];
  for (let step = 0; step < 50; step++) {
    const wall = withRadius(container, (low + high) / 2);
    if (parts.every(({ shape, at }) => wallDistance(shape, at, wall) >= gap)) high = wall.radius;
    else low = wall.radius;
  }
  return high;
}

function balanceOf(dice: Dice, system: MassProperties, size: number, slack: number): Balance {
  const balance = { target: {} as Record<string, number>, tolerance: {} as Record<string, number> };
  for (const axis of dice.pick(['xy', 'xy', 'xyz', 'z', 'x']) as Iterable<'x' | 'y' | 'z'>) {
    const offset = dice.pick([0, 0.05, 0.5]) * size * dice.signed();
    balance.target[axis] = system.centerOfMass[axis] + offset;
    if (dice.chance(0.4)) balance.tolerance[axis] = Math.abs(offset) * (1 + slack);
  }
  const maxAxisTilt = axisTilt(system.inertia) * (1 + slack);
  return { ...balance, ...(dice.chance(0.25) && { maxAxisTilt }) };
}

function objectiveOf(dice: Dice, size: number): Objective {
  const weighted = {
    ...(dice.chance(0.5) && { radius: dice.next() / size }),
    imbalance: (10 * dice.next()) / size ** 2,
    [dice.pick(CRITERIA.slice(2))]: (0.02 * dice.next()) / size ** 2,
  };
  return dice.pick([...CRITERIA, 'radius', { weighted }, { weighted }]);
}

/** A random problem that uses any feature of the format, and a layout that is valid for it. */
export function plantedProblem(
  seed: number,
  { count, slack = 0.15 }: PlantingOptions = {},
): { problem: Problem; layout: Layout } {
  const dice = new Dice(seed);
  const size = dice.pick([0.4, 5, 600]);
  const gap = dice.pick([0, 0.01, 0.04]) * size;
  const scene = randomScene(dice, size, count ?? 3 + dice.below(12), gap);
  const { racks, keepOuts, parts } = scene;
  const wallClearance = dice.pick([0, gap]);
  const container = withRadius(scene.container, snugRadius(scene, wallClearance) * (1 + slack));
  const distances = rulesOf(dice, scene, slack);
  const surfaces = Array.from({ length: racks.length + 1 }, (_, k) => k + 1)
    .flatMap((bay) => (['floor', 'ceiling'] as const).map((mount) => ({ bay, mount })))
    .filter(
      ({ bay, mount }) =>
        parts.some(({ at }) => at.bay === bay && (at.mount ?? 'floor') === mount) ||
        dice.chance(0.3),
    );
  const shell = {
    mass: dice.between(5, 100),
    centerOfMass: { x: 0.05 * size * dice.signed(), y: 0, z: 0.4 * container.height },
  };
  const shellInertia = blockInertia(dice, shell.mass, size, container.height / 2);
  const problem: Problem = {
    format: 1,
    name: `planted-${seed}`,
    container: { ...container, ...dice.pick([{}, shell, { ...shell, inertia: shellInertia }]) },
    racks,
    ...(dice.chance(0.3) && { surfaces }),
    objects: parts.map((part) => ({
      ...objectOf(dice, scene, part),
      ...(dice.chance(0.1) && {
        wallClearance: Math.max(0, wallDistance(part.shape, part.at, container)) * (1 - slack) ** 4,
      }),
    })),
    clearance: dice.pick([0, 1, 1]) * clearanceOf(scene, distances, 0.2 * size) * (1 - slack),
    wallClearance,
    distances,
    keepOuts,
    objective: objectiveOf(dice, size),
  };

  const placements = parts.map(({ at }) => at);
  const system = describeLayout(problem, placements, container.radius).massProperties;
  if (dice.chance(0.7)) problem.balance = balanceOf(dice, system, size, slack);
  if (dice.chance(0.3)) {
    const limited = Object.entries(system.inertia).filter(() => dice.chance(0.4));
    problem.inertiaLimits = Object.fromEntries(
      limited.map(([key, value]) => [key, Math.abs(value) * (1 + slack)]),
    );
  }
  return { problem, layout: describeLayout(problem, placements, container.radius) };
}

/** The same parts on the same faces, in a prism that cuts into their round container. */
export function inPrism(problem: Problem, sides: number): Problem {
  const { radius, height } = problem.container as { radius: number; height: number };
  const objects = problem.objects.map((object) =>
    object.mount || object.z !== undefined ? object : { ...object, mount: ['floor', 'ceiling'] },
  );
  return { ...problem, objects, container: { shape: 'prism', sides, radius, height } };
}
