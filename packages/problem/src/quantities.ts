import type { Criterion, Problem } from './problem.js';

export type Quantity = 'length' | 'area' | 'mass' | 'inertia' | 'angle' | 'count';

export const AXES = ['x', 'y', 'z'] as const;
export const INERTIA_KEYS = ['xx', 'yy', 'zz', 'xy', 'yz', 'xz'] as const;
export const NO_INERTIA = { xx: 0, yy: 0, zz: 0, xy: 0, yz: 0, xz: 0 } as const;

export const CRITERION_QUANTITY: Record<Criterion, Quantity> = {
  radius: 'length',
  imbalance: 'area',
  inertiaX: 'inertia',
  inertiaY: 'inertia',
  inertiaZ: 'inertia',
  inertiaSum: 'inertia',
};

/** A label such as `kg·mm²`; empty where the problem does not name the units for it. */
export function unitOf({ units }: Pick<Problem, 'units'>, subject: Quantity | Criterion): string {
  const { length = '', mass = '' } = units ?? {};
  const labels: Record<Quantity, string> = {
    length,
    area: length && `${length}²`,
    mass,
    inertia: length && mass && `${mass}·${length}²`,
    angle: '°',
    count: '',
  };
  return labels[CRITERION_QUANTITY[subject as Criterion] ?? subject];
}
