import { radiusAt } from '@mblp/geometry';
import { Areas, loadsOf, overfullFaces } from './areas.js';
import { centreOutOfReach } from './centre.js';
import { narrowFaces } from './narrow.js';
import { widestFirst } from './pair-list.js';
import { crowdedRings } from './ring.js';
import { atRadius, faceCount, type Study } from './study.js';
import { fitsWall } from './wall.js';

/** Enough to reach rounding. */
const MOST_HALVINGS = 46;
const MOST_DOUBLINGS = 40;

/** Faces and pairs that the whole bisection may visit. */
const MOST_VISITS = 30_000;

/**
 * Raises a bound to a radius that is still too small. A larger container holds every layout of a
 * smaller one, so any radius that is proven too small is a bound.
 */
function raise(
  bound: number,
  tooSmall: (radius: number) => boolean,
  halvings = MOST_HALVINGS,
): number {
  if (!tooSmall(bound * (1 + 1e-11))) return bound;
  let low = bound;
  for (let k = 0; k < MOST_DOUBLINGS && tooSmall(2 * low); k++) low *= 2;
  for (let k = 0, step = low / 2; k < halvings; k++, step /= 2) {
    if (tooSmall(low + step)) low += step;
  }
  return low;
}

function singlePartBound(study: Study): number {
  const { container } = study.problem;
  const flare = Math.max(1, radiusAt(container, container.height) / container.radius);
  let bound = Math.max(...study.parts.map(({ need, side }) => need + side)) / flare;
  for (const part of widestFirst(study.parts)) {
    bound = raise(bound, (radius) => {
      const sized = atRadius(study, radius);
      return !study.faces[part.index].some((face) => fitsWall(sized, part, face));
    });
  }
  return bound;
}

function areaBound(study: Study, known: number): number {
  const areas = new Areas(study);
  const loads = loadsOf(study, areas).flat();
  return raise(known, (radius) => {
    const sized = atRadius(study, radius);
    return loads.some(
      ({ cut, taken }) => taken > cut.reduce((sum, { z }) => sum + areas.room(z, sized), 0),
    );
  });
}

/** The greatest radius at which some proof shows that there is no layout. */
export function leastRadius(study: Study): number {
  const bound = areaBound(study, singlePartBound(study));
  const halvings = Math.min(MOST_HALVINGS, MOST_VISITS / (faceCount(study) + study.pairs.length));
  if (halvings < 1) return bound;
  const proofs = [narrowFaces, crowdedRings, overfullFaces, centreOutOfReach];
  const tooSmall = (radius: number): boolean => {
    const sized = { ...atRadius(study, radius), faces: [...study.faces] };
    return proofs.some((proof) => !proof(sized).next().done);
  };
  return raise(bound, tooSmall, halvings);
}
