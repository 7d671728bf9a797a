import type { Goal } from '../model/goal.js';
import type { Arrangement, Model } from '../model/model.js';
import { leastRadius } from '../model/wall.js';
import { addBalance } from './balance.js';
import { Draft, type Stage } from './draft.js';
import { addInertia } from './inertia.js';
import { Masses } from './masses.js';
import { addPairs } from './pairs.js';
import { addPieces } from './pieces.js';
import { linear } from './terms.js';
import { addTilt } from './tilt.js';
import { addWalls, type RadiusRange } from './walls.js';

/** What stays the same from one program to the next. */
export interface Task {
  model: Model;
  goal: Goal;
  radii: RadiusRange;
}

export function taskOf(model: Model, goal: Goal, faces: Int32Array): Task {
  const greatest = model.radius ?? goal.caps.radius ?? model.greatestRadius;
  const least = model.radius ?? Math.min(leastRadius(model, faces), greatest);
  return { model, goal, radii: { least, greatest } };
}

export interface LocalProgram {
  draft: Draft;
  /** The arrangement that these values of the draft's variables stand for. */
  arrangementOf(values: ArrayLike<number>): Arrangement;
}

/** The phi-function model about an arrangement, for moves of at most `move` along each axis. */
export function localProgram(
  { model, goal, radii }: Task,
  at: Arrangement,
  stage: Stage,
  move: number,
): LocalProgram {
  const draft = new Draft(stage);
  const pieces = addPieces(draft, model, at, move);
  const site = { model, at, draft, pieces };
  const radius = addWalls(site, radii, move);
  if (goal.weights.radius) draft.minimise([linear(radius, goal.weights.radius)]);
  addPairs(site);
  const masses = new Masses(site);
  addBalance(site, masses, goal);
  addInertia(site, masses, goal);
  addTilt(site, masses);
  return {
    draft,
    arrangementOf: (values) => ({
      x: Float64Array.from(pieces, ({ x }) => values[x]),
      y: Float64Array.from(pieces, ({ y }) => values[y]),
      angle: Float64Array.from(pieces, ({ angle }) => values[angle]),
      face: at.face.slice(),
      radius: values[radius],
    }),
  };
}
