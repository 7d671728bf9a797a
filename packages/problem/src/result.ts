import type { Direction, Pose, Quaternion } from '@mblp/geometry';
import type { GivenMass, MassProperties } from '@mblp/mechanics';
import type { Criterion, CriterionName, Mount } from './problem.js';

export interface Placement extends Pose {
  id: string;
  bay: number;
  /** The exact face. Absent for a part on a bracket. */
  mount?: Mount;
  /** The chosen one, where the object has a `base`. */
  base?: Direction;
  /** The whole turn from its own axes to the container's, unless that is just `angle` about z. */
  rotation?: Quaternion;
}

/** Those of `CRITERIA`, each other one that the problem names, and `harness` wherever it has links. */
export type Criteria = Record<Criterion, number> & Record<string, number>;

export interface Layout {
  criteria: Criteria;
  placements: Placement[];
  massProperties: MassProperties;
  /** One for each of the problem's `cases`. */
  cases?: { id: string; massProperties: MassProperties }[];
}

/** A layout from anywhere, perhaps written by hand. The check works out what is absent. */
export interface GivenLayout {
  criteria?: Partial<Record<CriterionName, number>>;
  placements: (Omit<Placement, 'bay'> & { bay?: number })[];
  massProperties?: Partial<GivenMass>;
  cases?: { id: string; massProperties?: Partial<GivenMass> }[];
}

export type Status = 'optimal' | 'feasible' | 'infeasible' | 'not-found';

export type StopReason = 'proven' | 'target' | 'effort' | 'time-limit' | 'interrupted';

/** How a result came about. */
export interface Run {
  version: string;
  solver: string;
  strategy: string;
  seed: number;
  /** The effort spent, in the units of the `effort` option. */
  effort: number;
  stopReason: StopReason;
  seconds: number;
  workers: number;
  hops: number;
  /** What made the first choice of faces, where there was one to make. */
  faceChoice?: 'glpk' | 'native';
  /** Each improvement of the objective. Empty for a Pareto front. */
  history: { seconds: number; value: number }[];
}

/** A result in format 1. A file written by hand may lack the record of the run. */
export interface Result<L extends GivenLayout = Layout> extends Partial<Run> {
  format: 1;
  status: Status;
  /** One layout; a Pareto front, sorted by its first criterion; or none. */
  layouts: L[];
  /** No layout has a better objective. For a lexicographic objective, a better first criterion. */
  bound?: number;
  /** |value − bound| / |value|, or 0 where the bound is met. */
  gap?: number;
  /** Why there is no layout, in sentences. */
  reasons?: string[];
  /** Why a queue ended the run, and what `warningsOf` says of the problem. Absent where none is. */
  warnings?: string[];
  /** For `not-found`: the attempt that came nearest. It is not a valid layout. */
  nearestAttempt?: L;
  /** For `not-found`: a container radius in which a valid layout was found. */
  fittingRadius?: number;
  /** What `fingerprintOf` gave for the problem that was solved. */
  fingerprint?: Record<string, string>;
}
