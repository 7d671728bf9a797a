import { describeLayout, type Layout, type Placement } from '@mblp/problem/core';
import { arrangementOf, toLayout } from '../model/index.js';
import type { Arrangement, Model } from '../model/index.js';
import type { SolveOptions } from '../options.js';
import { accept } from '../tasks/accept.js';
import type { Found } from '../tasks/task.js';

export interface Starts {
  /** Those that are valid as they stand. */
  known: Found[];
  hints: Arrangement[];
}

type Given = NonNullable<SolveOptions['start']>;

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
