import { LayoutEditor } from '@mblp/layout/editing';
import { checkLayout, type Layout, type Placement, type Problem } from '@mblp/problem';
import { verticalFacesOf } from '@mblp/problem/internal';
import { randomLcg } from 'd3-random';

/** A third of a second at 60 frames a second. */
const STEPS = 20;
const TRIES_A_PART = 30;
/** What makes a place not free. Distance rules and limits are for the other parts to mend. */
const COLLISIONS = ['mount', 'fixed', 'wall', 'clearance', 'keep-out', 'zone'];

/** What came of one drag. Times are in milliseconds. */
export interface Drag {
  steps: number[];
  release: number;
  /** As the editor says, and as a check of its own says. */
  isCalledValid: boolean;
  isValid: boolean;
  /** Whether the part ended where it was dropped. */
  isOnTarget: boolean;
}

/** Anywhere on the part's face, or near it. */
function drawPlace(problem: Problem, radius: number, at: Placement, draw: () => number): Placement {
  const across = (): number => radius * (2 * draw() - 1);
  const face = verticalFacesOf(problem).get(at.mount ?? '');
  if (!face) return { ...at, x: across(), y: across() };
  const [[nx, ny], along] = [face.normal, across()];
  return {
    ...at,
    x: at.x - ny * along,
    y: at.y + nx * along,
    z: problem.container.height * draw(),
  };
}

function isFree(problem: Problem, layout: Layout, place: Placement): boolean {
  const placements = layout.placements.map((at) => (at.id === place.id ? place : at));
  const { radius } = layout.criteria;
  return checkLayout(problem, { placements, criteria: { radius } }).constraints.every(
    ({ holds, kind, value }) =>
      holds || !(COLLISIONS.includes(kind) || (kind === 'distance' && value < 0)),
  );
}

function drawDrag(problem: Problem, layout: Layout, draw: () => number): Placement[] {
  const { placements, criteria } = layout;
  for (let parts = 0; parts < 1000; parts++) {
    const from = placements[Math.floor(draw() * placements.length)];
    for (let tries = 0; tries < TRIES_A_PART; tries++) {
      const to = drawPlace(problem, criteria.radius, from, draw);
      if (isFree(problem, layout, to)) return [from, to];
    }
  }
  throw new RangeError('No part of this layout has a free place to go to.');
}

/** Drags one part after another from a layout, each in a straight line to a free place on its face. */
export function* dragsOf(
  problem: Problem,
  layout: Layout,
  seed: number,
  clock: () => number,
): Generator<Drag, never> {
  const draw = randomLcg(seed);
  const editor = new LayoutEditor(problem, layout);
  for (;;) {
    const [from, to] = drawDrag(problem, layout, draw);
    editor.reset(layout);
    const steps = Array.from({ length: STEPS }, (_, step) => {
      const [x, y, z] = (['x', 'y', 'z'] as const).map(
        (axis) => from[axis] + ((to[axis] - from[axis]) * (step + 1)) / STEPS,
      );
      const started = clock();
      editor.move(to.id, { x, y, z });
      return clock() - started;
    });
    const started = clock();
    const verdict = editor.release();
    const release = clock() - started;
    const end = verdict.layout.placements.find(({ id }) => id === to.id) ?? from;
    yield {
      steps,
      release,
      isCalledValid: verdict.valid,
      isValid: checkLayout(problem, verdict.layout).valid,
      isOnTarget:
        Math.hypot(end.x - to.x, end.y - to.y, end.z - to.z) < 1e-6 * layout.criteria.radius,
    };
  }
}
