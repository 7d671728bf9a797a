import type { Bay, Container, Rack } from './types.js';

/** The side wall's radius at a height. */
export function radiusAt(container: Container, z: number): number {
  const { radius, height } = container;
  switch (container.shape) {
    case 'cylinder':
      return radius;
    case 'cone':
      return radius + ((container.topRadius - radius) * z) / height;
    case 'paraboloid':
      return radius * Math.sqrt(Math.max(0, 1 - z / height));
  }
}

/** The container scaled radially to a base radius. Its other properties stay. */
export function withRadius<C extends Container>(container: C, radius: number): C {
  return container.shape === 'cone'
    ? { ...container, radius, topRadius: container.topRadius * (radius / container.radius) }
    : { ...container, radius };
}

/** The spaces that racks, given from the base up, leave in a container of this height. */
export function baysOf(height: number, racks: readonly Rack[] = []): Bay[] {
  const bays: Bay[] = [];
  let floor = 0;
  for (const rack of racks) {
    const { z, thickness = 0 } = typeof rack === 'number' ? { z: rack } : rack;
    bays.push({ floor, ceiling: z - thickness / 2 });
    floor = z + thickness / 2;
  }
  return [...bays, { floor, ceiling: height }];
}
