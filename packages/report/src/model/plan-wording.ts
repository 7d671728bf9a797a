import { significant, withUnit } from './format.js';
import type { Plan } from './plans.js';

/** Where a plan is: its face's height, or else the heights that were given to its parts. */
export function describePlace({ face, z, parts }: Plan, unit: string): string {
  if (face) return 'from the bay';
  const heights = parts.map(({ body: { at } }) => (at.mount === undefined ? at.z : z));
  if (heights.length === 0) heights.push(z);
  const ends = [Math.min(...heights), Math.max(...heights)].map((end) => significant(end));
  return `z = ${withUnit([...new Set(ends)].join(' to '), unit)}`;
}

/** The key to what these plans show, a sentence each. */
export function notesOn(plans: Plan[]): string[] {
  const notes: [string, (plan: Plan) => unknown][] = [
    ['Floors and ceilings are seen from above, at one scale.', ({ face }) => !face],
    ['Walls and panels are seen from the bay, at one scale.', ({ face }) => face],
    [
      'The wall slopes: beside the parts, it is solid at its widest and dashed at its narrowest.',
      ({ innerWall }) => innerWall !== undefined,
    ],
    [
      'A part is dashed where it passes behind another without touching.',
      ({ parts }) => parts.some(({ covers }) => covers.length > 0),
    ],
    [
      'Dotted grey parts are on other faces, and reach in among or over these.',
      ({ visitors }) => visitors.length > 0,
    ],
  ];
  return notes.filter(([, applies]) => plans.some(applies)).map(([note]) => note);
}
