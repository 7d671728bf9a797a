import { balanceTarget } from '@mblp/problem/core';
import type { Stop } from '@mblp/solvers/internal';
import {
  copyArrangement,
  formulate,
  membersOf,
  seatIn,
  turnedMass,
  unhandled,
} from '../model/index.js';
import type { Arrangement, Bounded, Formulation, Model } from '../model/index.js';
import type { Tuning } from '../tuning.js';
import { FlatModel } from './flat-model.js';
import { Poses } from './poses.js';
import { Relaxer } from './relaxer.js';

const QUARTER = Math.PI / 2;
/** The energy of violations that are well within the check's tolerance. */
const FEASIBLE = 1e-20;
/** In typical sizes: the gap that makes a descent end, and the one to which contacts are opened. */
const PADDING = { slight: 0.01, open: 0.15 };
const STEPS = 150;
/** Evaluations of one part that squaring may spend. */
const MOST_WORK = 300_000;
/** The widest polygons of a group, of which one gives the turn for all. */
const MOST_LEADERS = 40;

/** The least turn that makes an angle square to the axes. */
function toSquare(angle: number): number {
  return QUARTER * Math.round(angle / QUARTER) - angle;
}

/** The parts whose places a cost reads, so that they cannot move for nothing. */
function pricedParts({ parts }: Model, { costs }: Formulation): number[] {
  return costs
    .flatMap(({ form }) => membersOf(form))
    .flatMap((form) => {
      switch (form.kind) {
        case 'moments':
        case 'spin':
          return [...parts.keys()];
        case 'links':
          return form.links.flatMap(({ a, b }) => [a, b]);
        case 'offset':
          return []; // Other parts can make up for one.
        default:
          return unhandled(form);
      }
    });
}

/**
 * Makes a finished layout look designed, where that costs nothing: parts square to the axes, the
 * centre of mass near its target, and no needless contacts. Parts that bear on the objective stay.
 */
export class Tidier {
  private readonly flat: FlatModel;
  private readonly limits: Bounded[];
  private readonly loose: number[];
  private relaxer: Relaxer;

  /** `held` keeps the objective as it is. `isKept` judges each proposal, and takes it if it passes. */
  constructor(
    private readonly model: Model,
    objective: Formulation,
    held: Bounded[],
    private current: Arrangement,
    private readonly means: { tuning: Tuning; stop: Stop; isKept(proposal: Arrangement): boolean },
  ) {
    this.flat = new FlatModel(model, means.tuning);
    this.limits = [...model.limits, ...held];
    this.loose = this.looseParts(objective);
    this.relaxer = this.relaxerWith([]);
  }

  run(): void {
    const { parts } = this.model;
    const bayOf = (part: number): number => parts[part].seats[this.current.seat[part]].bay;
    const all = [...parts.keys()];
    const bays = [...new Set(all.map(bayOf))];
    const rigid = [
      () => this.shiftAll(),
      () => this.turnTogether(all),
      ...bays.map(
        (bay) => () => bays.length > 1 && this.turnTogether(all.filter((i) => bayOf(i) === bay)),
      ),
    ];
    const isLevel = all.every((i) => seatIn(this.model, this.current, i).frame.isLevel);
    const steps = [
      ...(isLevel ? rigid : []),
      () => this.square(),
      () => [0, 0.5].some((share) => this.centre(share)),
      () => this.settle(PADDING.open) && this.offer(),
    ];
    for (const step of steps) {
      if (this.means.stop.aborted) return;
      this.relaxer.load(this.current);
      step();
    }
  }

  /** Those that no cost reads, and that carry no force when the objective presses. */
  private looseParts(objective: Formulation): number[] {
    const { model, flat, means } = this;
    const pressed = new Relaxer(flat, objective, means.stop);
    const overlaps = new Float64Array(flat.count);
    pressed.load(this.current);
    pressed.setWeights(flat.tuning.leastWeight, 'firm');
    pressed.relax(2 * STEPS, 0);
    pressed.energy.contacts.recordOverlaps(overlaps);
    const priced = new Set(pricedParts(model, objective));
    const slight = ((1e-3 * flat.tuning.leastWeight) / model.parts.length) ** 2;
    return [...model.parts.keys()].filter((i) => !priced.has(i) && overlaps[i] < slight + FEASIBLE);
  }

  private relaxerWith(more: Bounded[]): Relaxer {
    const limits = [...this.limits, ...more] as Model['limits'];
    const formulation = formulate({ ...this.model, limits }, { weights: {}, caps: {} });
    formulation.radius.max = this.current.radius;
    const relaxer = new Relaxer(this.flat, formulation, this.means.stop);
    relaxer.setWeights(0, 'firm');
    relaxer.load(this.current);
    return relaxer;
  }

  private offer(proposal = this.relaxer.scene.toArrangement()): boolean {
    const isKept = this.means.isKept(proposal);
    if (isKept) this.current = proposal;
    return isKept;
  }

  /** Lets these parts give way, first with wider gaps. True where every constraint on them then holds. */
  private settle(padding: number, parts = this.loose, steps = STEPS): boolean {
    const { energy, subproblem, lbfgs } = this.relaxer;
    if (parts.length === 0) return false;
    energy.active.clear();
    for (const part of parts) energy.active.add(part);
    subproblem.activate(false);
    energy.contacts.padding = padding * this.flat.typicalSize;
    if (padding > 0) lbfgs.descend(steps, 1e-4 * energy.contacts.padding ** 2, Infinity);
    energy.contacts.padding = 0;
    return lbfgs.descend(steps, 1e-6 * FEASIBLE, FEASIBLE) < FEASIBLE;
  }

  /** Inertia and links do not change when all parts move alike. */
  private shiftAll(): void {
    const { model, current } = this;
    const { structure, parts, moving } = model.cases[0];
    const shifted = copyArrangement(current);
    const target = balanceTarget(model.problem);
    for (const axis of ['x', 'y'] as const) {
      const centre = parts.reduce((sum, own, i) => {
        const { mass, centroid } = turnedMass(own, seatIn(model, current, i).stance.rotation);
        const { x, y } = centroid;
        const [cos, sin] = [Math.cos(current.angle[i]), Math.sin(current.angle[i])];
        return (
          sum + mass * (current[axis][i] + (axis === 'x' ? cos * x - sin * y : sin * x + cos * y))
        );
      }, structure.mass * structure.centroid[axis]);
      const aim = target[axis];
      const shift = aim === undefined ? 0 : (aim / model.lengthUnit - centre) / moving;
      if (shift !== 0) for (const i of parts.keys()) shifted[axis][i] = current[axis][i] + shift;
    }
    const isFree = model.parts.every(({ x, y }) => x === undefined && y === undefined);
    if (isFree) this.offer(shifted);
  }

  /** Turns a group about the axis as one, by the angle that squares the most of it. */
  private turnTogether(group: number[]): void {
    const { model, current, flat } = this;
    const polygons = group.filter((i) => flat.reach[i] > 0);
    const isHeld = (i: number): boolean =>
      Boolean(model.parts[i].x || model.parts[i].y) || (flat.reach[i] > 0 && !flat.turns[i]);
    if (polygons.length === 0 || group.some(isHeld)) return;
    const leaders = polygons.sort((a, b) => flat.size[b] - flat.size[a]).slice(0, MOST_LEADERS);
    const score = (turn: number): number =>
      leaders.reduce((sum, i) => {
        const weight = this.loose.includes(i) ? 1e-3 : 1;
        return (
          sum + (Math.abs(toSquare(current.angle[i] + turn)) < 1e-6 ? weight * flat.size[i] : 0)
        );
      }, 0);
    const turn = leaders
      .map((i) => toSquare(current.angle[i]))
      .reduce((a, b) => (score(b) > score(a) ? b : a), 0);
    const turned = copyArrangement(current);
    for (const i of group) {
      turned.x[i] = Math.cos(turn) * current.x[i] - Math.sin(turn) * current.y[i];
      turned.y[i] = Math.sin(turn) * current.x[i] + Math.cos(turn) * current.y[i];
      if (flat.turns[i]) turned.angle[i] += turn;
    }
    if (turn === 0 || this.offer(turned)) return;
    this.relaxer.load(turned);
    if (this.settle(PADDING.slight)) this.offer();
  }

  /** All loose parts at once, or else one by one, the widest first. A squared part turns no more. */
  private square(): void {
    const { flat, relaxer, loose } = this;
    const { scene, subproblem } = relaxer;
    const [undo, proposal] = [new Poses(scene), new Poses(scene)];
    const attempt = (parts: number[], settles: () => boolean): boolean => {
      undo.clear();
      proposal.clear();
      for (const part of new Set([...loose, ...parts])) undo.add(part);
      for (const part of parts) {
        const entry = proposal.add(part);
        proposal.turnTo(entry, proposal.angleOf(entry) + toSquare(proposal.angleOf(entry)));
        flat.turns[part] = 0;
      }
      proposal.apply();
      if (settles()) return true;
      undo.apply();
      for (const part of parts) flat.turns[part] = 1;
      return false;
    };
    const turning = [...this.model.parts.keys()].filter((part) => flat.turns[part]);
    if (turning.length === 0) return;
    const giveWay = (): boolean => this.settle(PADDING.slight);
    attempt(
      turning.filter((part) => loose.includes(part)),
      giveWay,
    );
    for (const part of turning.sort((a, b) => flat.size[b] - flat.size[a])) {
      if (this.means.stop.aborted || subproblem.work > MOST_WORK) break;
      if (!flat.turns[part] || attempt([part], () => this.settle(0, [part], 0))) continue;
      if (loose.includes(part)) attempt([part], giveWay);
    }
    this.offer();
  }

  private tolerances(): Bounded<Extract<Bounded['form'], { kind: 'offset' }>>[] {
    return this.model.limits.flatMap(({ form, min, max }) => {
      if (form.kind !== 'offset' || form.squared || max === 0) return [];
      const { x, y } = form.target;
      return (x ?? y) === undefined ? [] : [{ form: { ...form, target: { x, y } }, min, max }];
    });
  }

  /** Narrows each tolerance to this share of itself, for the steps that follow too. */
  private centre(share: number): boolean {
    const before = this.relaxer;
    const narrowed = this.tolerances().map((limit) => ({ ...limit, max: share * limit.max }));
    if (narrowed.length === 0) return true;
    this.relaxer = this.relaxerWith(narrowed);
    if (this.settle(PADDING.slight) && this.offer()) return true;
    this.relaxer = before;
    return false;
  }
}
