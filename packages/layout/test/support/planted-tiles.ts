import { parseProblem } from '@mblp/problem';
import { describeLayout, type Placement } from '@mblp/problem/core';
import { Dice } from './planted-scene.js';

const BAY = 3;
const SPAN = Array.from({ length: 9 }, (_, k) => k - 4);

/** A tile in a cell of side 1, and how far it is from the middle of its face. */
interface Tile {
  at: Omit<Placement, 'id'>;
  height: number;
  distance: number;
}

/** Parts under the ceiling fill the height that those on the floor leave, or take other cells. */
function onDecks(dice: Dice, bays: number, gap: number, hole: number, rows: number): Tile[] {
  const reach = dice.between(2, 4);
  return Array.from({ length: bays }, (_, k) => k).flatMap((k) => {
    const kind = dice.pick(['floor', 'stacked', 'level', 'tall']);
    const cells = SPAN.flatMap((x) => SPAN.map((y) => ({ x, y, distance: Math.hypot(x, y) })));
    return cells.flatMap(({ x, y, distance }) => {
      if (distance > reach || Math.abs(y) > rows || distance < hole) return [];
      const tile = (mount: string, height: number): Tile => {
        const z = k * BAY + (mount === 'floor' ? height / 2 : BAY - height / 2);
        return { at: { x, y, z, angle: 0, bay: k + 1, mount }, height, distance };
      };
      if (kind === 'floor') return [tile('floor', 0.2)];
      if (kind === 'tall') return [tile(dice.pick(['floor', 'ceiling']), 0.9 * BAY)];
      const low = kind === 'level' ? BAY / 2 : dice.between(0.2, BAY - 0.5);
      return [tile('floor', low), tile('ceiling', BAY - low - gap)];
    });
  });
}

/** Flat tiles over the middle of two opposite walls of a box, from floor to ceiling. */
function onWalls(axis: 'x' | 'y', half: number): Tile[] {
  return [1, -1].flatMap((sign) =>
    [-1, 0, 1].flatMap((along) =>
      [0.5, 1.5, 2.5].map((z) => {
        const mount = (sign > 0 ? '+' : '-') + axis;
        const at = { x: along, y: along, [axis]: sign * (half - 0.1), z, angle: 0, bay: 1, mount };
        return { at, height: 0.2, distance: Math.hypot(along, z - 1.5) };
      }),
    ),
  );
}

/**
 * A problem, and a layout of it that is near the least inertia: square tiles with no room between
 * them, the densest in the middle. Its `inertiaLimits`, also those of a case, hold with no margin.
 */
export function plantedTiles(seed: number) {
  const dice = new Dice(seed);
  const gap = dice.pick([0, 0, 0.05, 0.2]);
  const walls = dice.pick([undefined, undefined, undefined, 'x', 'y'] as const);
  const bays = walls ? 1 : 1 + dice.below(3);
  const [height, rows] = [bays * BAY, dice.pick([1, 4, 4])];
  const hasTube = !walls && dice.chance(0.4);
  const tiles = walls ? onWalls(walls, 2) : onDecks(dice, bays, gap, hasTube ? 1.5 : 0, rows);
  const [steepness, lean] = [dice.pick([0, 0, 1, 3]), dice.pick([0, 0, 0.3])];
  const isFree = dice.chance(0.5);
  const objects = tiles.map(({ at, height, distance }, k) => ({
    id: `tile-${k}`,
    ...{ shape: 'box', length: 1 - gap, width: 1 - gap, height },
    mass: Math.exp(-steepness * distance),
    ...(!isFree && { bay: at.bay }),
    ...((walls || !isFree) && { mount: isFree ? 'wall' : at.mount }),
    ...(!walls && dice.chance(0.05) && { x: at.x, y: at.y }),
    ...(!walls && distance > 0 && { centerOfMass: { x: (-lean * at.x) / distance } }),
  }));
  const box = { shape: 'box', length: walls ? 4 : 9, width: walls ? 4 : 2 * rows + 1 };
  const round = [
    { shape: 'cylinder', radius: 4.8 },
    { shape: 'cone', radius: 6, topRadius: 4.9 },
    { shape: 'prism', sides: 6, radius: 5.6 },
  ];
  const shell = { mass: 5, centerOfMass: { x: dice.pick([0, 1]), z: dice.between(0, height) } };
  const tube = { shape: 'cylinder', radius: 1.4, clearance: 0.1, height, x: 0, y: 0 };
  const given = {
    name: `tiles ${seed}`,
    container: { ...(walls ? box : dice.pick([box, ...round])), height, ...dice.pick([shell, {}]) },
    racks: Array.from({ length: bays - 1 }, (_, k) => BAY * (k + 1)),
    keepOuts: hasTube ? [{ id: 'tube', ...tube, z: height / 2 }] : [],
    clearance: gap,
    objects,
    cases: [{ id: 'dry', mass: { 'tile-0': 0, 'tile-1': 2 } }],
    objective: 'inertiaSum',
  };
  const placements = tiles.map(({ at }, k) => ({ id: `tile-${k}`, ...at }));
  const radius = given.container.radius ?? Math.hypot(box.length, box.width) / 2;
  const layout = describeLayout(parseProblem(given), placements, radius);
  const isBalanced = dice.chance(0.7);
  const limitsOf = ({ centerOfMass, inertia: { xx, yy, zz } }) => ({
    inertiaLimits: { xx, yy, zz },
    balance: isBalanced ? { target: centerOfMass, tolerance: { x: 0.01, y: 0.01 } } : {},
  });
  const cases = [{ ...given.cases[0], ...limitsOf(layout.cases[0].massProperties) }];
  const problem = parseProblem({ ...given, ...limitsOf(layout.massProperties), cases });
  return { problem, layout: describeLayout(problem, placements, radius) };
}
