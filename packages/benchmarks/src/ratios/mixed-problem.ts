import type { LayoutObject, Problem } from '@mblp/problem';
import { randomLcg } from 'd3-random';

type Draw = (low: number, high: number) => number;

/** Each is under 3.3 high, and so fits either bay. */
const SHAPES = [
  (draw: Draw) => ({ shape: 'sphere', radius: draw(0.5, 1.2) }) as const,
  (draw: Draw) => ({ shape: 'cylinder', radius: draw(0.5, 1.2), height: draw(0.8, 2.4) }) as const,
  (draw: Draw) => {
    const majorRadius = draw(0.5, 1.2);
    return { shape: 'torus', majorRadius, minorRadius: majorRadius * draw(0.7, 0.9) } as const;
  },
  (draw: Draw) => {
    const radius = draw(0.5, 1.2);
    const capHeight = radius * draw(0.3, 0.8);
    return { shape: 'spherocylinder', radius, height: draw(0.2, 1.2), capHeight } as const;
  },
  (draw: Draw) =>
    ({ shape: 'box', length: draw(1, 2.4), width: draw(0.8, 2), height: draw(0.8, 2.4) }) as const,
  (draw: Draw) => {
    const sides = Math.floor(draw(3, 7));
    return { shape: 'prism', sides, radius: draw(0.5, 1.2), height: draw(0.8, 2.4) } as const;
  },
];

const FACES = [
  { bay: 1, mount: 'floor' },
  { bay: 1, mount: 'ceiling' },
  { bay: 2, mount: 'floor' },
  { bay: 2, mount: 'floor' },
] as const;

/** A problem like mixed-800 with any number of objects, always the same for one `count`. */
export function mixedProblem(count: number): Problem {
  const random = randomLcg(1);
  const draw: Draw = (low, high) => low + (high - low) * random();
  const objects = Array.from({ length: count }, (_, index): LayoutObject => ({
    id: `M${index + 1}`,
    ...SHAPES[index % SHAPES.length](draw),
    ...FACES[Math.floor(draw(0, FACES.length))],
    mass: draw(1, 30),
  }));
  return {
    name: `generated-${count}`,
    container: { shape: 'cylinder', radius: 1.15 * Math.sqrt(count), height: 7 },
    racks: [3.5],
    clearance: 0.05,
    wallClearance: 0.02,
    balance: { target: { x: 0, y: 0 }, tolerance: { x: 0, y: 0 } },
    objective: 'radius',
    objects,
  };
}
