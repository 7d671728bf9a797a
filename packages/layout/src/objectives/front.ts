import type { Criterion } from '@mblp/problem/core';
import { withRounding } from '../model/goal.js';
import type { Model } from '../model/model.js';
import type { Found } from '../tasks/task.js';

/** Values that differ by a smaller share count as equal. */
const TIE = 2e-6;

export type Position = number[];

export function distanceBetween(a: Position, b: Position): number {
  return Math.hypot(...a.map((value, k) => value - b[k]));
}

/** The `count` points of a curve, ends included, with the least sum of squared steps. */
function evenAlongCurve(positions: Position[], count: number): number[] {
  let paths = positions.map((_, i) => ({ cost: i === 0 ? 0 : Infinity, points: [0] }));
  for (let size = 2; size <= count; size++) {
    paths = positions.map((position, i) => {
      const costs = paths
        .slice(0, i)
        .map(({ cost }, j) => cost + distanceBetween(positions[j], position) ** 2);
      const cost = Math.min(...costs);
      return { cost, points: cost < Infinity ? [...paths[costs.indexOf(cost)].points, i] : [] };
    });
  }
  return paths[positions.length - 1].points;
}

/** The best point in each criterion, then each time the one farthest from those taken. */
function evenOverSurface(positions: Position[], count: number): number[] {
  const indexOfGreatest = (values: number[]): number => values.indexOf(Math.max(...values));
  const taken = new Set(positions[0].map((_, k) => indexOfGreatest(positions.map((p) => -p[k]))));
  while (taken.size < count) {
    const room = positions.map((position, i) =>
      taken.has(i)
        ? -1
        : Math.min(...[...taken].map((j) => distanceBetween(position, positions[j]))),
    );
    taken.add(indexOfGreatest(room));
  }
  return [...taken].slice(0, count).sort((a, b) => a - b);
}

/** Layouts of which none is as good as another in every criterion, sorted by the first. */
export class Front {
  members: Found[] = [];

  constructor(
    private readonly model: Model,
    readonly criteria: Criterion[],
  ) {}

  /** Returns whether the layout joined. */
  offer(found: Found): boolean {
    if (this.members.some((member) => this.covers(member, found))) return false;
    const [first] = this.criteria;
    this.members = [...this.members.filter((member) => !this.covers(found, member)), found].sort(
      (a, b) => a.layout.criteria[first] - b.layout.criteria[first],
    );
    return true;
  }

  /** The span of each criterion over the front, or a sliver where it has none. */
  spans(): { least: number; width: number }[] {
    return this.criteria.map((name) => {
      const values = this.members.map(({ layout }) => layout.criteria[name]);
      const least = Math.min(...values);
      return { least, width: Math.max(...values, this.tieOf(name, least)) - least };
    });
  }

  /** Each member's criteria, scaled to run from 0 to 1. */
  positions(): Position[] {
    const spans = this.spans();
    return this.members.map(({ layout }) =>
      this.criteria.map((name, k) => (layout.criteria[name] - spans[k].least) / spans[k].width),
    );
  }

  /** At most `count` members, evenly spread. */
  spread(count: number): Found[] {
    const { members } = this;
    if (members.length <= count) return members;
    const choose = this.criteria.length === 2 ? evenAlongCurve : evenOverSurface;
    return choose(this.positions(), count).map((index) => members[index]);
  }

  private tieOf(name: Criterion, value: number): number {
    return withRounding(this.model, name, value) * (1 + TIE);
  }

  private covers({ layout: a }: Found, { layout: b }: Found): boolean {
    return this.criteria.every((name) => a.criteria[name] <= this.tieOf(name, b.criteria[name]));
  }
}
