import { DistanceRules } from '@mblp/problem/internal';
import { copyArrangement, seatIn, type Arrangement, type Model } from '../model/index.js';
import { FlatModel } from '../search/flat-model.js';
import type { Tuning } from '../tuning.js';
import { Yielder } from './yielder.js';

/** In greatest radii: where parts wait, out of every rule's reach. */
const FAR = 1e3;

/** Stops a part at what cannot give way: the walls, the obstacles and the parts that are still. */
export class Guide {
  private readonly yielder: Yielder;

  constructor(
    private readonly model: Model,
    tuning: Tuning,
    private readonly still: Uint8Array,
  ) {
    const { problem, resolved, lengthUnit } = model;
    // A `max` must not pull towards a waiting part, but must stay, since it bears on the room.
    const max = FAR ** 2 * model.greatestRadius * lengthUnit;
    const distances = problem.distances?.map((rule) =>
      rule.max === undefined ? rule : { ...rule, max },
    );
    const rules = new DistanceRules({ ...problem, distances }, resolved.groups, lengthUnit);
    const limits = model.limits.filter(({ form }) => ['radius', 'room'].includes(form.kind));
    this.yielder = new Yielder(new FlatModel({ ...model, rules, limits }, tuning), still);
  }

  /** Moves a still part to the nearest place on its seat that is clear of those. */
  clear(at: Arrangement, part: number): void {
    const { model, still, yielder } = this;
    const alone = copyArrangement(at);
    for (const { index, x, y } of model.parts) {
      const seat = seatIn(model, at, index);
      const isSet = (seat.x ?? x) !== undefined && (seat.y ?? y) !== undefined;
      if (!still[index] && !isSet) alone.x[index] = (FAR + 4 * index) * model.greatestRadius;
    }
    if (seatIn(model, at, part).zSlope === 0) alone.radius = model.greatestRadius;
    yielder.anchorAt(alone);
    const cleared = yielder.relax(alone, { only: part, stiffness: 0, steps: 60, precision: 1e-30 });
    at.x[part] = cleared.at.x[part];
    at.y[part] = cleared.at.y[part];
  }
}
