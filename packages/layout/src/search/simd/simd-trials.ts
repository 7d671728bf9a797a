import { MOMENT_COUNT } from '../energy/moments.js';
import { NO_BODIES } from '../energy/terms.js';
import { FIRST_TILT } from '../figures.js';
import { hasDearHops } from '../flat-model.js';
import { Poses } from '../poses.js';
import { Surroundings } from '../region.js';
import type { Relaxer } from '../relaxer.js';
import type { Scene } from '../scene.js';
import { scaleShared } from '../subproblem.js';
import type { Trials } from '../trials.js';
import * as desk from './desk.js';
import type { Exports } from './exports.js';
import { kernelOf, MOST_RADIUS, type Kernel } from './kernel.js';

const { PENALTY, OBJECTIVE, SHARED, BY_SHARED, SUMS, BY_SUMS, LINK_SUM, REPORT_SIZE } = desk;

/** A view of one case's moments among the sums that start at `from`. */
function momentsIn({ desk: places }: Kernel, from: number, massCase: number): Float64Array {
  const start = from + desk.FIRST_MOMENT + desk.MOMENTS_OF_CASE * massCase;
  return places.subarray(start, start + MOMENT_COUNT);
}

function isNearAxis({ x, y, flat }: Scene): boolean {
  return flat.model.parts.every((_, part) => Math.hypot(x[part], y[part]) <= MOST_RADIUS);
}

/**
 * Trials in the WebAssembly kernel, which keeps a copy of the scene in single precision. It has the
 * contacts and the sums over parts, and calls back for the costs and limits on those sums.
 */
export class SimdTrials extends Surroundings implements Trials {
  /** Undefined where the kernel cannot serve the scene as it stands. */
  static open(relaxer: Relaxer): SimdTrials | undefined {
    const { flat, shared } = relaxer.scene;
    const fits = shared.length <= desk.MOST_SHARED && flat.model.cases.length <= desk.MOST_CASES;
    const isPlain = !hasDearHops(flat.model, flat.tuning) && !relaxer.energy.isWidened;
    const suits = flat.tuning.simd && fits && isPlain && isNearAxis(relaxer.scene);
    const kernel = suits ? kernelOf(flat) : undefined;
    return kernel && new SimdTrials(relaxer, kernel);
  }

  penalty = NaN;
  objective = NaN;
  readonly rounding = 3e-7;
  isLocal = false;
  private activeCount = 0;
  private readonly run: Exports;
  private readonly desk: Float64Array;
  private readonly scales: Float64Array;
  /** For each case that the terms read. */
  private readonly moments: Float64Array[];
  private readonly byMoments: Float64Array[];
  private readonly undo: Poses;

  private constructor(
    private readonly relaxer: Relaxer,
    private readonly kernel: Kernel,
  ) {
    super(relaxer.scene);
    const { cases } = relaxer.energy.terms;
    this.run = kernel.run;
    this.desk = kernel.desk;
    this.scales = kernel.desk.subarray(desk.SHARED_SCALE);
    this.moments = cases.map(({ massCase }) => momentsIn(kernel, SUMS, massCase));
    this.byMoments = cases.map(({ massCase }) => momentsIn(kernel, BY_SUMS, massCase));
    this.undo = new Poses(relaxer.scene);
    this.desk[desk.WORK] = 0;
  }

  get work(): number {
    return this.desk[desk.WORK];
  }

  relaxAll(steps: number, precision: number): void {
    const { run, scene } = this;
    if (this.relaxer.energy.radiusIsFree) scene.refitWall();
    for (let body = 0; body < scene.flat.count; body++) this.send(body);
    this.sendGoal();
    run.addEveryPart();
    this.wholeLayers = true;
    this.prepare();
    run.weigh();
    run.relax(steps, precision, Infinity);
    this.penalty = this.desk[PENALTY];
    this.objective = this.desk[OBJECTIVE];
    this.keep();
  }

  attempt(move: Poses, allowance: number, precision: number): boolean {
    const { run, undo, scene } = this;
    this.surround(move);
    const wasLocal = this.isLocal;
    this.prepare();
    const isKnown = !wasLocal && !this.isLocal;
    if (!isKnown) run.weigh();
    const penalty = isKnown ? this.penalty : this.desk[PENALTY];
    const objective = isKnown ? this.objective : this.desk[OBJECTIVE];
    const threshold = penalty + this.desk[desk.OBJECTIVE_WEIGHT] * objective + allowance;
    undo.clear();
    for (let entry = 0; entry < move.count; entry++) undo.add(move.body[entry]);
    this.apply(move);
    if (!(run.relax(scene.flat.tuning.hopSteps, precision, threshold) < threshold)) {
      run.undo();
      this.apply(undo);
      return false;
    }
    this.penalty += this.desk[PENALTY] - penalty;
    this.objective += this.desk[OBJECTIVE] - objective;
    this.keep();
    return true;
  }

  recordOverlaps(overlaps: Float64Array): void {
    const { report } = this.kernel;
    for (let row = 0; row < REPORT_SIZE * this.activeCount; row += REPORT_SIZE) {
      overlaps[report[row + desk.REPORT_BODY] | 0] = report[row + desk.REPORT_OVERLAP];
    }
  }

  protected clear(): void {
    this.run.clearRegion();
  }

  protected addCircle(): void {
    if (!this.run.addCircle(this.x, this.y, this.radius, this.low, this.high))
      this.wholeLayers = false;
  }

  protected addMover(body: number): void {
    this.run.addMover(body);
  }

  private prepare(): void {
    const { shared, flat } = this.scene;
    this.activeCount = this.run.countActive();
    this.isLocal = this.activeCount < flat.model.parts.length;
    scaleShared(this.relaxer.energy, this.activeCount, this.wholeLayers, this.scales);
    for (let k = 0; k < shared.length; k++) this.desk[SHARED + k] = shared[k];
    this.run.prepare();
  }

  private apply(poses: Poses): void {
    poses.apply();
    for (let entry = 0; entry < poses.count; entry++) this.send(poses.body[entry]);
    this.relaxer.energy.terms.begin();
  }

  private send(body: number): void {
    const { x, y, z, cos, sin, seat, low, high, wallBase, wallSlope, freeX, freeY, flat } =
      this.scene;
    const own = flat.firstSeat[body] + seat[body];
    this.run.mount(
      body,
      own,
      z[body],
      low[body],
      high[body],
      wallBase[body],
      wallSlope[body],
      freeX[body],
      freeY[body],
    );
    this.run.pose(body, x[body], y[body], cos[body], sin[body]);
  }

  /** The weights, and the sums as the scene has them. */
  private sendGoal(): void {
    const { terms, radius } = this.relaxer.energy;
    const bitsOf = (cases: typeof terms.cases): number =>
      cases.reduce((bits, { massCase }) => bits | (1 << massCase), 0);
    this.desk[desk.OBJECTIVE_WEIGHT] = terms.objectiveWeight;
    this.desk[desk.RADIUS_WEIGHT] = radius.weight;
    this.desk[desk.RADIUS_MIN] = radius.min;
    this.desk[desk.RADIUS_MAX] = radius.max;
    this.kernel.evaluateTerms = this.evaluateTerms;
    this.run.chooseTerms(!terms.isEmpty, this.scene.shared.length);
    const second = terms.cases.filter(({ withSecond }) => withSecond);
    this.run.chooseSums(bitsOf(terms.cases), bitsOf(second), terms.links.length > 0);
    terms.activate(NO_BODIES);
    terms.begin();
    terms.cases.forEach(({ restingSums }, k) => this.moments[k].set(restingSums));
    this.desk[SUMS + LINK_SUM] = terms.links[0]?.resting ?? 0;
    this.run.keepSums();
  }

  private readonly evaluateTerms = (): void => {
    const { desk: places } = this;
    const { shared, gradientShared } = this.scene;
    const { terms } = this.relaxer.energy;
    const { cases, links } = terms;
    for (let k = FIRST_TILT; k < shared.length; k++) {
      shared[k] = places[SHARED + k];
      gradientShared[k] = 0;
    }
    for (let k = 0; k < cases.length; k++) {
      const moments = this.moments[k];
      for (let j = 0; j < MOMENT_COUNT; j++) cases[k].restingSums[j] = moments[j];
    }
    for (let k = 0; k < links.length; k++) {
      links[k].resting = places[SUMS + LINK_SUM];
      links[k].multiplier = 0;
    }
    terms.evaluateAtRest();
    places[PENALTY] = terms.penalty;
    places[OBJECTIVE] = terms.objective;
    places[BY_SUMS + LINK_SUM] = 0;
    for (let k = 0; k < links.length; k++) places[BY_SUMS + LINK_SUM] += links[k].multiplier;
    for (let k = 0; k < cases.length; k++) cases[k].gradientAboutOrigin(this.byMoments[k]);
    for (let k = FIRST_TILT; k < shared.length; k++) places[BY_SHARED + k] = gradientShared[k];
  };

  /** What no descent changes keeps its double precision. The scene's own descents turn its outlines. */
  private keep(): void {
    const { scene } = this;
    const { report } = this.kernel;
    this.run.keep();
    for (let k = 0; k < scene.shared.length; k++) scene.shared[k] = this.desk[SHARED + k];
    for (let row = 0; row < REPORT_SIZE * this.activeCount; row += REPORT_SIZE) {
      const body = report[row + desk.REPORT_BODY] | 0;
      if (scene.freeX[body]) scene.x[body] = report[row + desk.REPORT_X];
      if (scene.freeY[body]) scene.y[body] = report[row + desk.REPORT_Y];
      if (!scene.flat.turns[body]) continue;
      scene.cos[body] = report[row + desk.REPORT_COS];
      scene.sin[body] = report[row + desk.REPORT_SIN];
    }
  }
}
