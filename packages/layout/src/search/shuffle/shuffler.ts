import {
  blankArrangement,
  type Arrangement,
  type Formulation,
  type Model,
} from '../../model/index.js';
import type { Random } from '../../random.js';
import type { Tuning } from '../../tuning.js';
import type { Relaxer } from '../relaxer.js';
import { Crowd } from './crowd.js';
import { Ledger } from './ledger.js';
import { LEAST_X, LEAST_Y, MOST_X, MOST_Y, Postures, REACH, type Posture } from './postures.js';
import { FRAME_X, FRAME_Y, Spot } from './spot.js';

/** Whether shuffling can serve a goal. It knows neither a moving wall, nor room, nor a torus's hole. */
export function canShuffle(model: Model, { room }: Formulation): boolean {
  const hasTorus = model.bodies.some(({ seats }) =>
    seats.some(({ collider }) => collider.shape.shape === 'torus'),
  );
  const isSteady = model.radius !== undefined && room.weight >= 0 && room.min === model.leastRoom;
  return model.frames.length > 1 && isSteady && !hasTorus;
}

/**
 * Metropolis's method on moves of one or two parts, with no descent. Where parts have many faces to
 * choose from, the layout is mostly an assignment, and a thousand such moves gain more than one hop.
 */
export class Shuffler {
  private readonly spots: Spot[];
  private readonly postures: Posture[][];
  private readonly onFaces: Postures['onFaces'];
  private readonly ledger: Ledger;
  private readonly crowd: Crowd;
  private readonly tuning: Tuning['shuffle'];
  /** The parts that can move, by size. */
  private readonly movers: Int32Array;
  /** Each part's overlap energy when it was last measured. */
  private readonly strain: Float64Array;
  private readonly trials: [Spot, Spot];
  private temperature = NaN;

  /** It begins where the relaxer's scene is. */
  constructor(
    private readonly relaxer: Relaxer,
    private readonly random: Random,
  ) {
    const { flat } = relaxer.scene;
    const { model, size } = flat;
    const postures = Postures.of(model);
    const { x, y, angle, seat } = relaxer.scene.toArrangement();
    this.postures = postures.ofBody;
    this.onFaces = postures.onFaces;
    this.tuning = flat.tuning.shuffle;
    this.spots = model.bodies.map((_, i) => {
      const spot = new Spot(i, postures.nearest(i, seat[i], angle[i]));
      spot.at.set([x[i], y[i]], FRAME_X);
      spot.settle();
      return spot;
    });
    this.trials = [new Spot(0, this.spots[0].posture), new Spot(0, this.spots[0].posture)];
    const canMove = (part: number): boolean =>
      this.postures[part].length > 1 ||
      model.parts[part].seats.some((own) => own.x === undefined || own.y === undefined);
    this.movers = Int32Array.from(model.parts.keys())
      .filter(canMove)
      .sort((a, b) => size[a] - size[b]);
    this.strain = new Float64Array(flat.count).fill(Infinity);
    relaxer.load(this.arrangement);
    this.ledger = new Ledger(relaxer, this.spots);
    this.crowd = new Crowd(flat, this.spots);
  }

  get arrangement(): Arrangement {
    const at = blankArrangement(this.relaxer.scene.flat.model);
    for (const { body, posture, at: place } of this.spots) {
      [at.x[body], at.y[body], at.angle[body], at.seat[body]] = [
        place[FRAME_X],
        place[FRAME_Y],
        posture.angle,
        posture.index,
      ];
    }
    return at;
  }

  /** `progress` runs from 0, which is hot, to 1. */
  shuffle(moves: number, progress: number): void {
    const { random, movers, ledger, tuning, relaxer } = this;
    const cooled = ([hot, cold]: number[]): number => hot * (cold / hot) ** progress;
    const weight = cooled(tuning.objectiveWeight);
    relaxer.setWeights(weight, 'firm');
    relaxer.energy.terms.limitWeight *= cooled(tuning.firmness);
    this.crowd.bite = cooled(tuning.bite) * relaxer.scene.flat.typicalSize;
    const flash = tuning.flash.heat ** Math.max(0, 1 - progress / tuning.flash.share);
    this.temperature = (weight * flash * cooled(tuning.temperature)) / movers.length;
    ledger.reprice();
    for (let k = 0; k < moves && movers.length > 0; k++) {
      const rank = random.below(movers.length);
      const draw = random.next();
      if (draw < tuning.swaps) this.swap(rank);
      else if (draw < tuning.swaps + tuning.jumps) this.jump(movers[rank]);
      else if (draw < tuning.swaps + tuning.jumps + tuning.abuts) this.abut(movers[rank]);
      else this.nudge(movers[rank]);
    }
  }

  /** Sets a trial's posture to a random one of its body's on a face. False if it has none there. */
  private putOnFace(trial: Spot, face: number): boolean {
    const own = this.onFaces[trial.body][face];
    if (own) trial.posture = own[this.random.below(own.length)];
    return own !== undefined;
  }

  private nudge(part: number): void {
    const { random, tuning } = this;
    const [trial] = this.trials;
    trial.copy(this.spots[part]);
    if (random.chance(tuning.turns)) this.putOnFace(trial, trial.posture.face);
    const step = tuning.step * this.relaxer.scene.flat.typicalSize * random.next() ** 2;
    trial.at[FRAME_X] += step * random.signed();
    trial.at[FRAME_Y] += step * random.signed();
    if (trial.settle()) this.judge(1);
  }

  /** A little beyond the face's edges, so that a part often lands against one. */
  private jump(part: number): void {
    const { random } = this;
    const [trial] = this.trials;
    trial.body = part;
    trial.posture = this.postures[part][random.below(this.postures[part].length)];
    const { plane } = trial.posture;
    trial.at[FRAME_X] =
      plane[LEAST_X] + (plane[MOST_X] - plane[LEAST_X]) * (0.5 + 0.6 * random.signed());
    trial.at[FRAME_Y] =
      plane[LEAST_Y] + (plane[MOST_Y] - plane[LEAST_Y]) * (0.5 + 0.6 * random.signed());
    if (trial.settle()) this.judge(1);
  }

  /** Puts a part beside another, at their clearance. */
  private abut(part: number): void {
    const { random, spots } = this;
    const { parts } = this.relaxer.scene.flat.model;
    const [trial] = this.trials;
    const host = spots[random.below(parts.length)];
    trial.body = part;
    if (host.body === part || !this.putOnFace(trial, host.posture.face)) return;
    const side = random.below(4);
    const axis = side & 1;
    const gap = Math.max(parts[part].clearance, parts[host.body].clearance);
    const apart = host.posture.plane[REACH + side] + gap + trial.posture.plane[REACH + (side ^ 2)];
    trial.at[FRAME_X + axis] = host.at[FRAME_X + axis] + (side < 2 ? -apart : apart);
    this.align(trial, host, 1 - axis);
    if (trial.settle()) this.judge(1);
  }

  /** Along an axis, lines a trial up with a spot: by either edge, or by the origin. */
  private align(trial: Spot, { at, posture }: Spot, axis: number): void {
    const edge = this.random.below(3) - 1;
    const side = axis + edge + 1;
    trial.at[FRAME_X + axis] =
      at[FRAME_X + axis] +
      (edge && edge * (posture.plane[REACH + side] - trial.posture.plane[REACH + side]));
  }

  private swap(rank: number): void {
    const { movers, random, trials, spots } = this;
    const other = Math.round(
      rank + Math.max(3, this.tuning.span * movers.length) * random.signed(),
    );
    if (other === rank || other < 0 || other >= movers.length) return;
    for (let k = 0; k < 2; k++) {
      const host = spots[movers[k ? rank : other]];
      trials[k].body = movers[k ? other : rank];
      if (!this.putOnFace(trials[k], host.posture.face)) return;
      for (let axis = 0; axis < 2; axis++) this.align(trials[k], host, axis);
      if (!trials[k].settle()) return;
    }
    this.judge(2);
  }

  /** Keeps the first `count` trials or drops them. Most fail on their price, before any shape is looked at. */
  private judge(count: number): void {
    const { trials, spots, ledger, crowd, strain } = this;
    const heat = -this.temperature * Math.log(this.random.next());
    let relief = this.tuning.hope * this.temperature;
    for (let k = 0; k < count; k++) relief += strain[trials[k].body];
    ledger.enough = heat + relief;
    const isCheap = ledger.propose(trials, count);
    if (!isCheap || !this.isRoomy(count, heat - ledger.change, relief))
      return ledger.takeBack(trials, count);
    ledger.commit();
    for (let k = 0; k < count; k++) {
      spots[trials[k].body].copy(trials[k]);
      crowd.follow(trials[k]);
    }
  }

  /** Whether the trials' overlaps exceed those that they leave by less than `allowance`. */
  private isRoomy(count: number, allowance: number, relief: number): boolean {
    const { trials, spots, crowd, strain } = this;
    const [first, second] = trials;
    const other = count > 1 ? second.body : -1;
    crowd.energy = 0;
    crowd.enough = allowance + relief;
    crowd.measure(first, other);
    if (count > 1 && crowd.energy <= crowd.enough) {
      crowd.measure(second, first.body);
      crowd.measurePair(first, second);
    }
    const after = crowd.energy;
    if (after > crowd.enough) return false;
    crowd.energy = 0;
    crowd.enough = Infinity;
    if (after >= allowance) crowd.measure(spots[first.body], -1);
    if (after >= allowance && count > 1) crowd.measure(spots[other], first.body);
    const isKept = after - crowd.energy < allowance;
    for (let k = 0; k < count; k++) strain[trials[k].body] = isKept ? after : crowd.energy;
    return isKept;
  }
}
