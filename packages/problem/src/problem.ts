import type { Container, Rack, Shape, Vector } from '@mblp/geometry';
import type { GivenMass, Inertia } from '@mblp/mechanics';

export const CRITERIA = [
  'radius',
  'imbalance',
  'inertiaX',
  'inertiaY',
  'inertiaZ',
  'inertiaSum',
] as const;

export type Criterion = (typeof CRITERIA)[number];

export type Objective =
  | Criterion
  | { weighted: Partial<Record<Criterion, number>> }
  | { lexicographic: Criterion[] }
  | { pareto: Criterion[] };

export type Mount = 'floor' | 'ceiling';

/** A part to place. Whatever is absent, the solver chooses. */
export type LayoutObject = Shape &
  GivenMass & {
    id: string;
    bay?: number | number[];
    mount?: Mount;
    x?: number;
    y?: number;
    /** The origin's height, instead of `mount`. */
    z?: number;
    angle?: number | number[];
    wallClearance?: number;
  };

/** A massless shape that objects may touch and not enter. */
export type KeepOut = Shape & Vector & { id?: string; angle?: number };

export interface DistanceRule {
  between: [string, string];
  min?: number;
  max?: number;
}

export interface Balance {
  target?: Partial<Vector>;
  tolerance?: Partial<Vector>;
  maxAxisTilt?: number;
}

/** A problem in format 1: plain data, as in its file. */
export interface Problem {
  $schema?: string;
  format?: 1;
  name?: string;
  description?: string;
  units?: { length?: string; mass?: string };
  container: Container & Partial<GivenMass>;
  racks?: Rack[];
  surfaces?: { bay: number; mount: Mount }[];
  objects: LayoutObject[];
  clearance?: number;
  wallClearance?: number;
  distances?: DistanceRule[];
  keepOuts?: KeepOut[];
  balance?: Balance;
  inertiaLimits?: Partial<Inertia>;
  objective: Objective;
}
