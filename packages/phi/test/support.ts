import type { Container, Pose, Shape } from '@mblp/geometry';
import type { SmoothFunction, Solid } from '../src/index.js';

export const KINDS = ['sphere', 'cylinder', 'torus', 'spherocylinder', 'box', 'prism'] as const;

export const PAIRS = KINDS.flatMap((a) => KINDS.map((b) => [a, b] as const));

export const CONTAINERS: Container[] = [
  { shape: 'cylinder', radius: 4, height: 6 },
  { shape: 'cone', radius: 5, topRadius: 1.5, height: 6 },
  { shape: 'cone', radius: 2.5, topRadius: 7, height: 6 },
  { shape: 'paraboloid', radius: 5, height: 6 },
];

export type Between = (low: number, high: number) => number;

export function seeded(seed: number): Between {
  let state = seed;
  return (low, high) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return low + ((high - low) * state) / 2 ** 32;
  };
}

export function randomShape(kind: Shape['shape'], between: Between): Shape {
  const [radius, height] = [between(0.1, 1), between(0.2, 1.5)];
  switch (kind) {
    case 'sphere':
      return { shape: kind, radius };
    case 'cylinder':
      return { shape: kind, radius, height };
    case 'torus':
      return { shape: kind, majorRadius: between(0.45, 2.2), minorRadius: 0.4 * radius };
    case 'spherocylinder':
      return { shape: kind, radius, height, capHeight: radius * Math.min(1, between(0.1, 1.2)) };
    case 'box':
      return { shape: kind, length: 2 * radius, width: between(0.2, 2), height };
    case 'prism': {
      const sides = Math.floor(between(3, 8));
      const [offset, winding] = [between(-1, 1), Math.sign(between(-1, 1))];
      const vertices = Array.from({ length: sides }, (_, k) => {
        const angle = (2 * Math.PI * (k + between(0, 0.8))) / sides;
        return [offset + radius * Math.cos(angle), 0.6 * winding * Math.sin(angle)] as const;
      });
      return { shape: kind, vertices, height };
    }
  }
}

/** A solid that the variables `first`, `first + 1` and `first + 2` move. */
export function solidAt(shape: Shape, z: number, first: number): Solid {
  return { shape, z, x: first, y: first + 1, angle: first + 2 };
}

export function poseOf({ z, x, y, angle }: Solid, values: number[]): Pose {
  return { x: values[x!], y: values[y!], z, angle: (values[angle!] * 180) / Math.PI };
}

/** The worst difference between a function's derivatives and central differences. */
export function derivativeError(f: SmoothFunction, x: number[]): number {
  const step = 1e-6;
  const count = f.variables.length;
  const sampleAt = (variable: number, shift: number) => {
    const gradient = new Float64Array(count).fill(NaN);
    const hessian = new Float64Array((count * (count + 1)) / 2).fill(NaN);
    const value = f.evaluate(x.with(variable, x[variable] + shift), gradient, hessian);
    return { value, gradient, hessian };
  };
  const { gradient, hessian } = sampleAt(0, 0);
  const errors = [...x.keys()].flatMap((variable) => {
    const [up, down] = [sampleAt(variable, step), sampleAt(variable, -step)];
    const error = (exact: number, above: number, below: number) =>
      Math.abs(exact - (above - below) / (2 * step)) / (1 + Math.abs(exact));
    const i = f.variables.indexOf(variable);
    const entry = (j: number) => (Math.max(i, j) * (Math.max(i, j) + 1)) / 2 + Math.min(i, j);
    return [
      error(i < 0 ? 0 : gradient[i], up.value, down.value),
      ...f.variables.map((_, j) =>
        error(i < 0 ? 0 : hessian[entry(j)], up.gradient[j], down.gradient[j]),
      ),
    ];
  });
  return Math.max(...errors);
}
