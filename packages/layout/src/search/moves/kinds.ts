import type { Model, Stance } from '../../model/index.js';
import type { FlatModel } from '../flat-model.js';

const MOST_LIKE = 64;

/** For each part, a text that is the same for parts that are alike in all that the search knows. */
function keysOf({ problem, parts, cases, isPlanar }: Model, massMatters: boolean): string[] {
  const { distances = [], links = [] } = problem;
  const names = new Set([...distances, ...links].flatMap(({ between }) => between));
  const stances = new Map<Stance, number>();
  return parts.map(({ collider, seats: [{ stance }], angles, clearance }, i) => {
    const { shape, outline, size, half } = collider;
    const { id, tags = [], power } = problem.objects[i];
    if (!stances.has(stance)) stances.set(stance, stances.size);
    const masses = massMatters && cases.map((massCase) => massCase.parts[i].mass);
    const named = [id, ...tags].filter((name) => names.has(name));
    return JSON.stringify([
      shape.shape,
      isPlanar ? outline : stances.get(stance),
      size,
      half,
      angles,
      clearance,
      masses,
      power,
      named,
    ]);
  });
}

const known = new WeakMap<FlatModel, Kinds[]>();

/** The parts that can change place, sorted into kinds: swapping two of a kind changes nothing. */
export class Kinds {
  static of(flat: FlatModel, massMatters: boolean): Kinds {
    const both = known.get(flat) ?? [];
    known.set(flat, both);
    return (both[Number(massMatters)] ??= new Kinds(flat, massMatters));
  }

  /** The parts by size, with those of one kind together. */
  readonly bySize: Int32Array;
  /** Each body's kind, counted in that order, or −1; and where each kind starts in that order. */
  readonly ofBody: Int32Array;
  readonly first: Int32Array;
  readonly count: number;
  private readonly alike: Int32Array[] = [];

  private constructor(
    private readonly flat: FlatModel,
    massMatters: boolean,
  ) {
    const { model, size } = flat;
    const keys = keysOf(model, massMatters);
    const mobile = model.parts
      .filter(({ seats }) => seats.some(({ x, y }) => x === undefined || y === undefined))
      .map(({ index }) => index)
      .sort((a, b) => size[a] - size[b] || Number(keys[a] > keys[b]) - Number(keys[a] < keys[b]));
    const starts: number[] = [];
    this.ofBody = new Int32Array(flat.count).fill(-1);
    mobile.forEach((body, rank) => {
      if (rank === 0 || keys[body] !== keys[mobile[rank - 1]]) starts.push(rank);
      this.ofBody[body] = starts.length - 1;
    });
    this.bySize = Int32Array.from(mobile);
    this.first = Int32Array.from([...starts, mobile.length]);
    this.count = starts.length;
  }

  /** The other kinds that could best take the place of this one, the best first. */
  mostLike(kind: number): Int32Array {
    return (this.alike[kind] ??= this.findMostLike(kind));
  }

  private findMostLike(kind: number): Int32Array {
    const { bySize, first } = this;
    const misfits = new Float64Array(this.count);
    const best: number[] = [];
    // Kinds of about the same size come first, so that few later ones are inserted.
    for (let step = 1; step < 2 * this.count; step++) {
      const other = kind + (step % 2 ? -(step + 1) / 2 : step / 2);
      if (other < 0 || other >= this.count) continue;
      const misfit = (misfits[other] = this.misfit(bySize[first[kind]], bySize[first[other]]));
      let place = best.length;
      while (place > 0 && misfits[best[place - 1]] > misfit) place--;
      if (place < MOST_LIKE) best.splice(place, 0, other);
      if (best.length > MOST_LIKE) best.pop();
    }
    return Int32Array.from(best);
  }

  /** The square of about the distance by which the outline of one must grow or shrink into the other. */
  private misfit(a: number, b: number): number {
    const { size, stretch, reach, tuning } = this.flat;
    const along = size[a] * stretch[a] - size[b] * stretch[b];
    const across = size[a] / stretch[a] - size[b] / stretch[b];
    const corners = (body: number): number =>
      reach[body] && reach[body] / stretch[body] - size[body];
    return along ** 2 + across ** 2 + (tuning.cornerMisfit * (corners(a) - corners(b))) ** 2;
  }
}
