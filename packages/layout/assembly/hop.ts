// The steps of a hop, in order: `prepare`, `weigh`, the move by `mount` and `pose`, `relax`, and `keep` or `undo`.
import { REPORT_BODY, REPORT_OVERLAP, REPORT_SIZE, SHARED_SCALE } from '../src/search/simd/desk';
import { activateAll, activeAt, activeCount, enrol, enrolAll, Team, TEAM, teams } from './active';
import { bodyAt, nobody, turnOutline } from './bodies';
import { anchor, laneOf, setSpan } from './circles';
import { read } from './host';
import { laneAt, LANES, last, recordsFor } from './lanes';
import { descend, measure } from './lbfgs';
import { clearRegion, listMovers, listRegion, moverAt, moverCount } from './region';
import { settings } from './settings';
import { enrolMasses, keepSums } from './sums';
import { gatherRestingPoints } from './wall';

let report: usize = 0;
/** The energy at the last `weigh`. */
let weighed: f64 = 0;

export function allocateReport(): usize {
  return (report = heap.alloc(4 * REPORT_SIZE * settings.partCount));
}

export function mount(
  index: i32,
  seat: i32,
  z: f32,
  low: f32,
  high: f32,
  wallBase: f32,
  wallSlope: f32,
  isFreeX: bool,
  isFreeY: bool,
): void {
  const body = bodyAt(index);
  body.seat = seat;
  body.z = z;
  body.wallBase = wallBase;
  body.wallSlope = wallSlope;
  body.isFreeX = isFreeX;
  body.isFreeY = isFreeY;
  setSpan(laneOf(body), low, high);
}

export function pose(index: i32, x: f32, y: f32, cos: f32, sin: f32): void {
  const body = bodyAt(index);
  body.pose = f32x4(x, y, cos, sin);
  turnOutline(body);
  anchor(body);
}

export function addEveryPart(): void {
  clearRegion();
  activateAll();
}

export function countActive(): i32 {
  return activeCount;
}

/** Makes the region ready for `relax`. */
export function prepare(): void {
  enrolAll();
  for (let slot = 0; slot < LANES * recordsFor(activeCount); slot++) {
    enrolMasses(slot < activeCount ? activeAt(slot) : nobody(), slot);
  }
  listRegion();
  gatherRestingPoints(read(SHARED_SCALE) > 0);
}

/** The energy of the region as it is. A hop of all parts needs none, if the one before had all too. */
export function weigh(): f64 {
  listMovers();
  return (weighed = measure(true));
}

/** As `descend`, from where the movers now are. */
export function relax(steps: i32, precision: f64, threshold: f64): f64 {
  if (moverCount === 0) return descend(weighed, steps, precision, threshold);
  for (let k = 0; k < moverCount; k++) {
    const body = moverAt(k);
    enrol(body, body.slot);
    enrolMasses(body, body.slot);
  }
  listMovers();
  return descend(measure(false), steps, precision, threshold);
}

/** Reports the active bodies, which stay where they are. */
export function keep(): void {
  keepSums();
  for (let slot = 0; slot < activeCount; slot++) {
    const body = activeAt(slot);
    const row = report + 4 * REPORT_SIZE * slot;
    const ofWall = load<f32>(laneAt(teams, TEAM, slot), offsetof<Team>('wallEnergy'));
    anchor(body);
    v128.store(row, body.pose);
    store<f32>(row, last(body.force) + ofWall, 4 * REPORT_OVERLAP);
    store<f32>(row, <f32>body.index, 4 * REPORT_BODY);
  }
}

/** Takes the active bodies back to where they were. The movers' seats are left to the caller. */
export function undo(): void {
  for (let slot = 0; slot < activeCount; slot++) {
    const body = activeAt(slot);
    body.pose = body.formerPose;
    turnOutline(body);
    anchor(body);
  }
}
