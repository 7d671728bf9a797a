import { visitGaps } from '../../check/gaps.js';
import { isPinned } from '../../mountings.js';
import type { CriterionSpec } from '../measure.js';

/** The least amount by which a gap exceeds its least allowed value. */
export const room: CriterionSpec = {
  title: 'Room',
  quantity: 'length',
  fault: ({ objects }) =>
    objects.every(isPinned)
      ? 'every part has a set x and y, so there is no gap to measure'
      : undefined,
  value(layout) {
    let least = Infinity;
    visitGaps(layout, {
      spare: () => least,
      visit({ value, limit }, isRoom) {
        if (isRoom) least = Math.min(least, value - limit);
        return true;
      },
    });
    return least;
  },
  form: () => ({ kind: 'room' }),
};
