import { sensitivity, tiltSlope, unhandled } from '../../model/index.js';
import type { Cost, Formulation } from '../../model/index.js';
import { BodySet } from '../body-set.js';
import { FIRST_TILT } from '../figures.js';
import type { Scene } from '../scene.js';
import { FaceLoads } from './face-loads.js';
import { LinkLength } from './links.js';
import { Extreme, MomentSum, Offset, SpinRatio, type Measure } from './measures.js';
import { Moments } from './moments.js';
import { OffsetPenalty, RangePenalty, TiltPenalty } from './penalties.js';

export const NO_BODIES = new BodySet(0);

export interface Term {
  /** Adds to the objective or the penalty, and to the gradient. */
  addTo(terms: Terms): void;
}

class CostTerm implements Term {
  constructor(
    private readonly measure: Measure,
    private readonly weight: number,
  ) {}

  addTo(terms: Terms): void {
    const { measure, weight } = this;
    measure.evaluate();
    terms.objective += weight * measure.value;
    measure.multiplier = terms.objectiveWeight * weight;
    measure.propagate();
  }
}

/** The part of the energy that a formulation's costs and limits give. */
export class Terms {
  /** The results of `evaluate`: the costs, and the weighted squares of the violations. */
  objective = NaN;
  penalty = NaN;
  /** Against the square of an overlap, which weighs 1. */
  objectiveWeight = NaN;
  limitWeight = NaN;
  /** Whether each offset that has a cost must be 0 in x and y, as if that were a limit. */
  centred = false;
  /** The cases that some term reads. */
  readonly cases: Moments[] = [];
  private readonly terms: Term[] = [];
  private readonly centring: Term[] = [];
  readonly links: LinkLength[] = [];
  loads?: FaceLoads;
  private tilts = 0;

  constructor(
    private readonly scene: Scene,
    { costs, limits }: Formulation,
  ) {
    for (const { form, weight } of costs)
      this.terms.push(new CostTerm(this.measureOf(form, weight), weight));
    for (const limit of limits) this.terms.push(...this.penaltiesOf(limit));
  }

  add(term: Term): void {
    this.terms.push(term);
  }

  /** Call after a change of the active set. */
  activate(active: BodySet): void {
    for (const moments of this.cases) moments.activate(active);
    for (const links of this.links) links.activate(active);
  }

  get isEmpty(): boolean {
    return this.terms.length === 0;
  }

  get readsMass(): boolean {
    return this.cases.length > 0 || this.loads !== undefined;
  }

  /** Call before a descent, once the seats are set. */
  begin(): void {
    this.loads?.begin();
  }

  /** The width to which kinks are rounded off. It vanishes with the objective's weight. */
  get smoothing(): number {
    return this.scene.flat.tuning.smoothing * this.objectiveWeight;
  }

  evaluate(active: BodySet): void {
    const { cases, terms, centring } = this;
    this.objective = this.penalty = 0;
    for (let k = 0; k < cases.length; k++) cases[k].evaluate(active);
    for (let k = 0; k < terms.length; k++) terms[k].addTo(this);
    for (let k = 0; this.centred && k < centring.length; k++) centring[k].addTo(this);
    for (let k = 0; k < cases.length; k++) cases[k].propagate(active);
  }

  /** The values alone, where no part is active. */
  evaluateAtRest(): void {
    const { cases, terms } = this;
    this.objective = this.penalty = 0;
    for (let k = 0; k < cases.length; k++) cases[k].evaluate(NO_BODIES);
    for (let k = 0; k < terms.length; k++) terms[k].addTo(this);
  }

  /** No descent can mend it. A step that grows with the objective's weight, so that it never pays. */
  addWrongSeat(violation: number): void {
    const { wrongSeatViolation, wrongSeatCost } = this.scene.flat.tuning;
    this.penalty +=
      (violation + wrongSeatViolation) ** 2 * (1 + wrongSeatCost * this.objectiveWeight);
  }

  /** Whether parts can move in z on their faces. */
  private get slidesUp(): boolean {
    return this.scene.flat.model.frames.length > 1;
  }

  private momentsOf(massCase: number): Moments {
    const known = this.cases.find((moments) => moments.massCase === massCase);
    return known ?? this.cases[this.cases.push(new Moments(this.scene, massCase)) - 1];
  }

  /** `weight` is 0 in a limit. */
  private measureOf(form: Cost['form'], weight = 0): Measure {
    switch (form.kind) {
      case 'moments':
        return new MomentSum(this.momentsOf(form.massCase), form);
      case 'offset': {
        const offset = new Offset(this.momentsOf(form.massCase), form);
        if (form.squared && weight > 0)
          this.centring.push(new OffsetPenalty(offset, 0, this.slidesUp ? 'free' : 'ignored'));
        return offset;
      }
      case 'spin':
        return new SpinRatio(this.momentsOf(form.massCase), this);
      case 'links':
        return this.links[this.links.push(new LinkLength(this.scene, form)) - 1];
      case 'extreme': {
        const sign = form.pick === 'greatest' ? 1 : -1;
        const measures = form.forms.map((own) => this.measureOf(own, weight));
        return new Extreme(measures, sign, sign * weight > 0 ? 1 / Math.abs(weight) : 0, this);
      }
      default:
        return unhandled(form);
    }
  }

  private penaltiesOf({ form, min, max }: Formulation['limits'][number]): Term[] {
    const { scene } = this;
    if (form.kind === 'tilt') {
      const place = FIRST_TILT + 2 * this.tilts++;
      return [new TiltPenalty(scene, this.momentsOf(form.massCase), place, tiltSlope(max))];
    }
    if (form.kind === 'load') {
      const isFirst = !this.loads;
      (this.loads ??= new FaceLoads(scene)).add({ form, min, max });
      return isFirst ? [this.loads] : [];
    }
    if (form.kind === 'offset') {
      const offset = new Offset(this.momentsOf(form.massCase), form);
      return [
        ...(max < Infinity
          ? [new OffsetPenalty(offset, max, this.slidesUp ? 'free' : 'seated')]
          : []),
        ...(min > 0 ? [new RangePenalty(offset, { min, max: Infinity }, 1)] : []),
      ];
    }
    // A violation is then about as large as the moves that mend it.
    const { model } = scene.flat;
    const scale = (2 * sensitivity(model, form)) / model.cases[0].moving || 1;
    return [new RangePenalty(this.measureOf(form), { min, max }, scale)];
  }
}
