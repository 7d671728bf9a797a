import type { LayoutObject, Problem } from '@mblp/problem/core';

/** What a problem may set about a part, and the page may free. */
export type Setting = 'x' | 'y' | 'z' | 'angle' | 'face';

/** A height is free only on a face. With no `mount`, it is what puts the part on a bracket. */
export function isSet(object: LayoutObject, setting: Setting): boolean {
  if (setting === 'face') return (object.mount ?? object.bay) !== undefined;
  if (setting === 'z') return object.z !== undefined && object.mount !== undefined;
  return object[setting] !== undefined;
}

export function freed(problem: Problem, id: string, settings: Setting[]): Problem {
  const objects = problem.objects.map((object) => {
    if (object.id !== id) return object;
    const keys = settings
      .flatMap((setting): Setting[] => (setting === 'face' ? [setting, 'z'] : [setting]))
      .filter((setting) => isSet(object, setting))
      .flatMap((setting) => (setting === 'face' ? ['bay', 'mount'] : setting));
    const kept = Object.entries(object).filter(([key]) => !keys.includes(key));
    return Object.fromEntries(kept) as LayoutObject;
  });
  return { ...problem, objects };
}

/** Whether the problem itself leaves a part no way to slide. */
export function isFixed({ x, y, z }: LayoutObject, isOnVerticalFace: boolean): boolean {
  const needed = isOnVerticalFace ? [x ?? y, z] : [x, y];
  return needed.every((coordinate) => coordinate !== undefined);
}
