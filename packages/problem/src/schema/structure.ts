import { isConvex, radiusOf, wallsOf, type Prism } from '@mblp/geometry';
import type { Panel, Problem } from '../problem.js';
import { didYouMean, nearest, quote } from '../suggest.js';
import { isRound } from '../upright.js';
import { isHorizontal, verticalFacesOf, type VerticalFaces } from '../vertical-faces.js';
import { listed } from '../wording.js';
import { prismFormFindings } from './bodies.js';
import { isRecord, listAt, type Finding, type Path, type Soundness } from './findings.js';

/** Of the size of the coordinates: a length this short is only rounding. */
const NEGLIGIBLE = 1e-12;
const NAMES_SHOWN = 24;

function* prismFindings(prism: Prism): Generator<Finding> {
  const ofForm = prismFormFindings(prism, ['container']);
  if (ofForm.length > 0 || !('vertices' in prism)) return yield* ofForm;
  const path = ['container', 'vertices'];
  if (!isConvex(prism.vertices)) {
    const message = 'the outline is not convex, has no area, or has its vertices out of order';
    return yield { path, message };
  }
  const wall = wallsOf(prism).find(({ offset }) => offset >= -NEGLIGIBLE * radiusOf(prism));
  if (!wall) return;
  yield {
    path,
    message: `the prism does not surround the axis: (0, 0) lies on or beyond ${wall.name}; give the vertices from a point inside`,
  };
}

function* panelFindings(panels: Panel[], walls: string[]): Generator<Finding> {
  const sides = panels.flatMap(({ id }) => [`${id}.left`, `${id}.right`]);
  const taken = new Set(['floor', 'ceiling', 'wall', ...walls, ...sides]);
  for (const [i, { id, from, to }] of panels.entries()) {
    if (Math.hypot(to[0] - from[0], to[1] - from[1]) <= NEGLIGIBLE * Math.hypot(...from)) {
      yield {
        path: ['panels', i, 'to'],
        message: `is the same point as from, so panel ${quote(id)} has no length`,
      };
    }
    if (!taken.has(id)) continue;
    const message = `${quote(id)} already names a face; give the panel another id`;
    yield { path: ['panels', i, 'id'], message };
  }
}

/** Each word that `mount` may be, with the bays that have such a face where not all do. */
function mountWords(faces: VerticalFaces): Map<string, number[] | undefined> {
  const words = new Map<string, number[] | undefined>();
  words.set('floor', undefined).set('ceiling', undefined);
  for (const { name, panel, bays } of faces.values()) {
    words.set(panel ?? 'wall', panel === undefined ? undefined : bays);
    words.set(name, panel === undefined ? undefined : bays);
  }
  return words;
}

function unknownFace({ container }: Problem, word: string, names: string[]): string {
  const known = listed(names, NAMES_SHOWN);
  if (isRound(container) && /^(wall|[+-][xy]|side-\d+)$/.test(word)) {
    return `cannot be ${quote(word)}: a round wall carries no parts; choose from ${known}`;
  }
  // The names of walls are all a slip away from each other.
  const likely = /^([+-].|side-\d+)$/.test(word) ? undefined : nearest(word, names);
  const hint = didYouMean(likely);
  return `cannot be ${quote(word)}${hint ? `${hint} The` : '; the'} faces here are ${known}`;
}

function* mountFindings(problem: Problem, sound: Soundness): Generator<Finding> {
  const racks = listAt(problem, 'racks') as Problem['racks'];
  const words = mountWords(verticalFacesOf({ ...problem, racks }));
  const messages = new Map<string, string>();
  const judge = (word: string, path: Path): Finding[] => {
    if (words.has(word)) return [];
    const message = messages.get(word) ?? unknownFace(problem, word, [...words.keys()]);
    messages.set(word, message);
    return [{ path, message }];
  };
  for (const list of ['objects', 'surfaces']) {
    for (const [i, entry] of listAt(problem, list).entries()) {
      const path = [list, i, 'mount'];
      if (!isRecord(entry) || entry.mount === undefined || !sound(...path)) continue;
      const mount = entry.mount as string | string[];
      if (Array.isArray(mount)) yield* mount.flatMap((word, k) => judge(word, [...path, k]));
      else yield* judge(mount, path);
      const bays = list === 'surfaces' && sound(list, i, 'bay') && words.get(mount as string);
      if (!bays || bays.includes(entry.bay as number)) continue;
      yield {
        path,
        message: `${quote(mount)} is not in bay ${entry.bay}, but in ${bays.join(', ')}`,
      };
    }
  }
}

/** A height can be set on a bracket, a wall or a panel. */
export function contradictsHeight(mount: unknown): boolean {
  return [mount].flat().some(isHorizontal);
}

/** Stands in for a round container with faults of its own: none of them bears on its faces. */
const ANY_ROUND = { shape: 'cylinder', radius: 1, height: 1 } as const;

/** The walls and the panels, and each `mount` that names one. */
export function* structureFindings(given: Problem, sound: Soundness): Generator<Finding> {
  if (!isRecord(given.container) || !sound('container', 'shape')) return;
  const container = isRound(given.container) ? ANY_ROUND : given.container;
  const sizes = ['length', 'width', 'vertices', 'sides', 'radius'];
  if (!isRound(container) && !sizes.every((key) => sound('container', key))) return;
  const ofWalls = container.shape === 'prism' ? [...prismFindings(container)] : [];
  yield* ofWalls;
  if (ofWalls.length > 0 || !sound('panels')) return;
  const walls = wallsOf(container).map(({ name }) => name);
  yield* panelFindings(given.panels ?? [], walls);
  yield* mountFindings({ ...given, container }, sound);
}
