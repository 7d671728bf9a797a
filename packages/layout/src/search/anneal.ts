import { now, type Pause } from '../clock.js';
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
  /** Whether the limits on mass are firm. */
  strict: boolean;
  /** Whether all but the last stages shuffle. A batch of shuffles then counts as a hop. */
  shuffles: boolean;
}

/** The work between two looks at the clock: about a millisecond. */
const BATCH_WORK = 20_000;
const BATCH_HOPS = 100;
const SHUFFLE_BATCH = 4;

/** Geometric from the first value to the second while annealing, and on to the third in the quench. */
function atStage(tuning: Tuning, [hot, cool, cold]: readonly number[], stage: number): number {
  const knee = tuning.stages - 1 - tuning.quenchStages;
  if (stage <= knee) return hot * (cool / hot) ** (stage / knee);
  return cool * (cold / cool) ** ((stage - knee) / tuning.quenchStages);
}

function hopBatch(hopper: Hopper, mostHops: number): void {
  const { trials } = hopper;
  const work = trials.work + BATCH_WORK;
  const hops = Math.min(mostHops, hopper.hops + BATCH_HOPS);
  while (hopper.hops < hops && trials.work < work) hopper.hop();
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

/** Hops on from the relaxer's scene. `pause` is awaited between batches of hops. */
export async function anneal(
  relaxer: Relaxer,
  random: Random,
  leg: Leg,
  pause: Pause,
): Promise<{ hops: number; shortlist: Shortlist }> {
  const { tuning, model } = relaxer.scene.flat;
  const started = now();
  const stretches = Array.from({ length: leg.stages }, (_, k) => ({
    stage: leg.firstStage + k,
    hops: Math.round((leg.hops * (k + 1)) / leg.stages),
    until: started + ((leg.until - started) * (k + 1)) / leg.stages,
  }));
  const shuffles = leg.shuffles && leg.hops > 0 && canShuffle(model, relaxer.formulation);
  const shuffled = stretches.filter(({ stage }) => shuffles && stage < tuning.shuffle.stages);
  const hopper = new Hopper(relaxer, random);
  if (shuffled.length > 0) hopper.hops = await shuffle(relaxer, random, shuffled, pause);
  for (const { stage, hops, until } of stretches.slice(shuffled.length)) {
    hopper.beginStage(
      leg.weightFactor * atStage(tuning, tuning.objectiveWeight, stage),
      atStage(tuning, tuning.temperature, stage),
      leg.strict || shuffles ? 'firm' : 'loose',
    );
    while (hopper.hops < hops && now() < until && !relaxer.stop.aborted) {
      hopBatch(hopper, hops);
      const paused = pause();
      if (paused) await paused;
    }
    if (stage >= tuning.elitistStage) relaxer.load(hopper.shortlist.entries[0].arrangement);
  }
  return { hops: hopper.hops, shortlist: hopper.shortlist };
}
