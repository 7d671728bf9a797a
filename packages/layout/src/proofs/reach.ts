import type { Verdict } from '@mblp/problem/core';
import type { Form, OffsetForm } from '@mblp/problem/internal';
import type { MixedIntegerSolver } from '@mblp/solvers';
import { unhandled, type Model } from '../model/index.js';
import { leastPlanarOffset } from './centre.js';
import { leastOf, type Floors } from './floors.js';
import { leastHarness } from './harness.js';
import { leastOffset, reachableHeights } from './height.js';
import { leastMoments } from './inertia.js';
import { jointOffset } from './joint.js';
import { narrowSeats } from './narrow.js';
import { judgeOnlyLayout } from './only-layout.js';
import {
  BOUND_TOLERANCE,
  presolveOf,
  seatCount,
  type Narrowed,
  type Presolve,
} from './presolve.js';
import { greatestRoom, leastRadius } from './radius.js';
import { leastBySharing } from './sharing/index.js';
import { judgeFixedParts } from './space/fixed-parts.js';
import { spaceFloors } from './space/floors.js';
import { narrowedOf } from './space/holding.js';
import { relaxationOf } from './space/relaxation.js';
import { greatestSpin } from './spin.js';

/** The seats that one reach may share out over all its forms, and the least that a form counts as. */
const SHARED_SEATS = { inAll: 60_000, least: 2_500 };

async function leastSquaredOffset(
  presolve: Presolve,
  form: OffsetForm,
  milp?: MixedIntegerSolver,
): Promise<number> {
  const { massCase, target } = form;
  const planar = leastPlanarOffset(presolve, form) ** 2;
  if (target.z === undefined) return planar;
  // The program's bound is good to its solver's tolerance. The next reachable height is exact.
  const known = milp ? await jointOffset(presolve, milp, massCase, target.z) : 0;
  const rise = leastOffset(reachableHeights(presolve, massCase), target.z, known);
  return planar + (rise > presolve.slack ? rise ** 2 : 0);
}

function uprightFloors(presolve: Presolve, milp?: MixedIntegerSolver): Floors {
  return {
    radius: () => leastRadius(presolve),
    moments: (form) => leastMoments(presolve, form),
    offset: async (form) =>
      (await leastSquaredOffset(presolve, form, milp)) ** (form.squared ? 1 : 0.5),
    links: (form) => leastHarness(presolve, form),
  };
}

/** The same floors, with the bound on inertia that holds for parts of every kind. */
function withSharing(narrowed: Narrowed, floors: Floors): Floors {
  let turns = Math.floor(SHARED_SEATS.inAll / Math.max(SHARED_SEATS.least, seatCount(narrowed)));
  return {
    ...floors,
    moments: (form) =>
      Math.max(floors.moments(form), turns-- > 0 ? leastBySharing(narrowed, form) : -Infinity),
  };
}

/** No layout has more of a form. ∞ claims nothing. */
function greatestOf(presolve: Presolve, form: Form): number {
  switch (form.kind) {
    case 'radius':
      return presolve.container?.radius ?? Infinity;
    case 'room':
      return greatestRoom(presolve);
    case 'spin':
      return greatestSpin(presolve, form.massCase);
    case 'extreme': {
      const each = form.forms.map((own) => greatestOf(presolve, own));
      return form.pick === 'greatest' ? Math.max(...each) : Math.min(...each);
    }
    case 'links':
    case 'load':
    case 'moments':
    case 'offset':
    case 'tilt':
      return Infinity;
    default:
      return unhandled(form);
  }
}

/** What no layout goes beyond. */
export interface Reach {
  least(form: Form): Promise<number>;
  greatest(form: Form): number;
  /** The check of the one layout of a problem that leaves nothing to choose. */
  only(): Verdict | undefined;
}

export function uprightReach(presolve: Presolve, milp?: MixedIntegerSolver): Reach {
  const floors = withSharing(presolve, uprightFloors(presolve, milp));
  return {
    least: (form) => leastOf(presolve.model, floors, form),
    greatest: (form) => greatestOf(presolve, form),
    only: () => judgeOnlyLayout(presolve),
  };
}

/** Undefined where some part has no seat. */
function narrowedReach(
  model: Model,
  tolerance: number,
  milp?: MixedIntegerSolver,
): Reach | undefined {
  const presolve = presolveOf(model, tolerance);
  return narrowSeats(presolve).next().done ? uprightReach(presolve, milp) : undefined;
}

/** The better of the bounds for any pose, and those of the upright relaxation where they hold. */
export function spaceReach(model: Model, tolerance: number, milp?: MixedIntegerSolver): Reach {
  const narrowed = narrowedOf(model);
  const relaxation = relaxationOf(model);
  const upright = relaxation && narrowedReach(relaxation.model, tolerance, milp);
  const reachFor = ({ kind }: Form): Reach | undefined =>
    relaxation?.isWhole || kind === 'radius' || kind === 'room' ? upright : undefined;
  // A whole relaxation shares the room by itself.
  const own = spaceFloors(narrowed);
  const floors = upright && relaxation.isWhole ? own : withSharing(narrowed, own);
  return {
    least: async (form) =>
      Math.max(
        await leastOf(model, floors, form),
        (await reachFor(form)?.least(form)) ?? -Infinity,
      ),
    greatest: (form) =>
      form.kind === 'radius'
        ? (model.radius ?? Infinity)
        : (reachFor(form)?.greatest(form) ?? Infinity),
    only: () => {
      const verdict = judgeFixedParts(narrowed);
      return verdict?.isWhole ? verdict : undefined;
    },
  };
}

/** For bounds, and so to a tolerance of rounding alone. Undefined where some part has no seat. */
export function reachOf(model: Model, milp?: MixedIntegerSolver): Reach | undefined {
  if (model.isUpright) return narrowedReach(model, BOUND_TOLERANCE, milp);
  const isSeated = narrowedOf(model).seats.every(({ length }) => length > 0);
  return isSeated ? spaceReach(model, BOUND_TOLERANCE, milp) : undefined;
}
