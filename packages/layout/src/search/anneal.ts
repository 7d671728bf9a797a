import { now, type Pause } from '../clock.js';
import { packsTightly } from '../model/index.js';
import type { Tuning } from '../tuning.js';
import { Hopper } from './hopper.js';
import type { Random } from '../random.js';
import type { Relaxer } from './relaxer.js';
import type { Shortlist } from './shortlist.js';
import { canShuffle, Shuffler } from './shuffle/shuffler.js';

/** A part of the cooling schedule, whose stages run from 0 to `tuning.stages` − 1. */
export interface Leg {
  firstStage: number;
  stages: number;
  /** The stages share the hops and the time equally. Either may be Infinity. */
  hops: number;
  until: number;
  /** A factor on the objective's weight. */
  weightFactor: number;
  /** Its place among the tuning's climates. Default: the first. */
  climate?: number;
  /** Whether the limits on mass are firm. */
  strict: boolean;
  /** Whether all but the last stages shuffle. A batch of shuffles then counts as a hop. */
  shuffles: boolean;
}

/** The work between two looks at the clock: about a millisecond. */
const BATCH_WORK = 20_000;
const BATCH_HOPS = 100;
const SHUFFLE_BATCH = 4;
/** What is left of the overlaps after so many steps with no objective is a jam, if it exceeds this. */
const JAM = { steps: 400, penalty: 1e-8 };

/** Geometric from the first value to the second while annealing, and on to the third in the quench. */
function atStage(tuning: Tuning, [hot, cool, cold]: readonly number[], stage: number): number {
  const knee = tuning.stages - 1 - tuning.quenchStages;
  const [from, to] = stage <= knee ? [hot, cool] : [cool, cold];
  const share = stage <= knee ? stage / knee : (stage - knee) / tuning.quenchStages;
  return from ** (1 - share) * to ** share;
}

function hopBatch(hopper: Hopper, mostHops: number): void {
  const { trials } = hopper;
  const work = trials.work + BATCH_WORK;
  const hops = Math.min(mostHops, hopper.hops + BATCH_HOPS);
  while (hopper.hops < hops && trials.work < work) hopper.hop();
}

/**
 * Soft parts can crowd a face of a given container with more than it holds, and gain by it. This is the
 * objective's weight at which that no longer pays, or Infinity where nothing is jammed.
 */
function unjammingWeight(relaxer: Relaxer): number {
  const { simd, energy, formulation, scene } = relaxer;
  if (!simd || energy.radiusIsFree || !packsTightly(formulation)) return Infinity;
  relaxer.setWeights(0, 'firm');
  simd.relaxAll(JAM.steps, JAM.penalty / 100);
  const { jamCost, leastWeight } = scene.flat.tuning;
  return simd.penalty > JAM.penalty ? Math.max(leastWeight, simd.penalty / jamCost) : Infinity;
}

/** A share of a leg: it ends at a count of hops or at a time. */
interface Stretch {
  stage: number;
  hops: number;
  until: number;
}

/** Cools evenly through the stretches, and leaves the scene where it ends. Returns the hops. */
async function shuffle(
  relaxer: Relaxer,
  random: Random,
  stretches: Stretch[],
  pause: Pause,
): Promise<number> {
  const { stages, movesPerHop } = relaxer.scene.flat.tuning.shuffle;
  const shuffler = new Shuffler(relaxer, random);
  let done = 0;
  for (const { stage, hops, until } of stretches) {
    const [first, started] = [done, now()];
    for (let time = started; done < hops && time < until && !relaxer.stop.aborted; time = now()) {
      const share = Math.max((done - first) / (hops - first), (time - started) / (until - started));
      const batch = Math.min(hops - done, SHUFFLE_BATCH);
      shuffler.shuffle(batch * movesPerHop, (stage + share) / stages);
      done += batch;
      const paused = pause();
      if (paused) await paused;
    }
  }
  relaxer.load(shuffler.arrangement);
  return done;
}

/** The estimate of a shuffled scene, which stays as it is: a short descent takes the noise out. */
function appraise(relaxer: Relaxer): number {
  const { steps, weight } = relaxer.scene.flat.tuning.shuffle.appraisal;
  const arrangement = relaxer.scene.toArrangement();
  relaxer.setWeights(weight, 'loose');
  relaxer.relax(steps, 0);
  const { estimate } = relaxer;
  relaxer.load(arrangement);
  return estimate;
}

/** Hops on from the relaxer's scene. `pause` is awaited between batches of hops. */
export async function anneal(
  relaxer: Relaxer,
  random: Random,
  leg: Leg,
  pause: Pause,
): Promise<{ hops: number; shortlist: Shortlist; estimate: number }> {
  const { tuning, model } = relaxer.scene.flat;
  const started = now();
  const stretches = Array.from({ length: leg.stages }, (_, k) => ({
    stage: leg.firstStage + k,
    hops: Math.round((leg.hops * (k + 1)) / leg.stages),
    until: started + ((leg.until - started) * (k + 1)) / leg.stages,
  }));
  const shuffles = leg.shuffles && leg.hops > 0 && canShuffle(model, relaxer.formulation);
  const shuffled = stretches.filter(({ stage }) => shuffles && stage < tuning.shuffle.stages);
  const hopper = new Hopper(relaxer, random, leg.hops > 0);
  if (shuffled.length > 0) hopper.hops = await shuffle(relaxer, random, shuffled, pause);
  for (const { stage, hops, until } of stretches.slice(shuffled.length)) {
    const { pressure, uphill } = tuning.climates[leg.climate ?? 0];
    const [hot, cool, cold] = tuning.objectiveWeight;
    const weight =
      leg.weightFactor * atStage(tuning, [pressure * hot, pressure * cool, cold], stage);
    const isQuench = stage >= tuning.stages - tuning.quenchStages && hops > hopper.hops;
    const most = isQuench ? unjammingWeight(relaxer) : Infinity;
    hopper.beginStage(
      Math.min(weight, most),
      atStage(tuning, tuning.temperature, stage),
      leg.strict || shuffles || most < weight ? 'firm' : 'loose',
      atStage(tuning, uphill, stage),
    );
    while (hopper.hops < hops && now() < until && !relaxer.stop.aborted) {
      hopBatch(hopper, hops);
      const paused = pause();
      if (paused) await paused;
    }
    if (stage >= tuning.elitistStage) relaxer.load(hopper.shortlist.entries[0].arrangement);
  }
  const { hops, shortlist } = hopper;
  return { hops, shortlist, estimate: shortlist.entries[0]?.estimate ?? appraise(relaxer) };
}
