import { withinCircle, type Figure, type Frame } from '@mblp/phi';
import type { Draft } from './draft.js';
import { linear } from './terms.js';

/** A circle this small is its centre: d² ≤ radius² has no usable gradient there. */
export const POINTLIKE = 1e-9;

/** Keeps every vertex of a figure within `radius` of a frame's origin. */
export function keepWithin(draft: Draft, figure: Figure, centre: Frame, radius: number): void {
  if (radius > POINTLIKE || figure.outline.length > 1) {
    draft.requireAll(withinCircle(figure, centre, Math.max(radius, 0)));
    return;
  }
  for (const axis of ['x', 'y'] as const) {
    const [own, other] = [figure[axis], centre[axis]];
    const terms = [
      ...(own === undefined ? [] : [linear(own, 1)]),
      ...(other === undefined ? [] : [linear(other, -1)]),
    ];
    draft.requireSum(terms, 0, 0);
  }
}
