import { criteriaOf, InputError } from '@mblp/problem/core';
import type { Layout, LayoutObject, Placement, Problem } from '@mblp/problem/core';
import { verticalFacesOf, type MountFace } from '@mblp/problem/internal';

/** The coordinates that fix a part on its face. One on a wall that scales must go along with it. */
function placeOn(
  face: MountFace | undefined,
  isScaled: boolean,
  { x, y, z }: Placement,
): Partial<LayoutObject> {
  if (!face) return { x, y };
  if (!isScaled || face.panel !== undefined) return { x, y, z };
  return Math.abs(face.normal[0]) > Math.abs(face.normal[1]) ? { y, z } : { x, z };
}

/** The problem with these parts fixed as the layout has them: on their face and base, at their place and angle. */
export function withPins(
  problem: Problem,
  { placements }: Pick<Layout, 'placements'>,
  ids: Iterable<string>,
): Problem {
  const places = new Map(placements.map((placement) => [placement.id, placement]));
  const pinned = new Set(ids);
  const unknown = [...pinned].filter((id) => !places.has(id));
  if (unknown.length > 0) throw new InputError(unknown.map((id) => `no part "${id}" is placed`));
  if (pinned.size === 0) return problem;
  const faces = verticalFacesOf(problem);
  const isScaled = criteriaOf(problem.objective).includes('radius');
  const objects = problem.objects.map((object) => {
    const at = places.get(object.id);
    if (!at || !pinned.has(object.id)) return object;
    const { bay, mount, base, angle } = at;
    return {
      ...object,
      ...(mount !== undefined && { bay, mount }),
      ...(base !== undefined && { base }),
      ...placeOn(faces.get(mount ?? ''), isScaled, at),
      angle,
    } as LayoutObject;
  });
  return { ...problem, objects };
}
