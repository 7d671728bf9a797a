import type { Finish } from '../tasks/task.js';
import type { SearchState } from './planner.js';

/** What the size of a problem decides. A small one is any that the backend finishes quickly. */
export interface SizeClass {
  name: 'small' | 'middle' | 'large';
  /** Whether the members of an episode compete. Otherwise each goes its own way. */
  selects: boolean;
  /** The finish of a leading leg with more to come, and of an episode, by their hops. */
  afterLeg(hops: number): Finish;
  afterEpisode(hops: number, isFull: boolean): Finish;
  /** Whether an episode of so many hops is long enough for the backend to have the best layout first. */
  refinesBefore(hops: number): boolean;
  /** The share of the time that is kept for the last finish. */
  reserve: number;
  /** The share of a finish's duration that is remembered after the next. */
  memory: number;
}

export function sizeClassOf({ tuning, partCount, packsTightly }: SearchState): SizeClass {
  if (partCount > tuning.largeProblem) {
    const isLong = (hops: number): boolean => hops > tuning.hopsPerFinish * partCount;
    return {
      name: 'large',
      selects: true,
      afterLeg: (hops) => (isLong(hops) ? 'rough' : 'none'),
      afterEpisode: (hops, isFull) => (isFull || isLong(hops) ? 'tight' : 'rough'),
      refinesBefore: () => false,
      reserve: 0.08,
      memory: 1,
    };
  }
  const isLong = (hops: number): boolean => hops > tuning.hopsPerExact * partCount ** 2;
  if (packsTightly && partCount > tuning.smallProblem) {
    return {
      name: 'middle',
      selects: true,
      afterLeg: () => 'tight',
      afterEpisode: (hops, isFull) => (isFull && isLong(hops) ? 'exact' : 'tight'),
      refinesBefore: isLong,
      reserve: 0.01,
      memory: 0.98,
    };
  }
  const finish = (): Finish => (partCount > tuning.smallProblem ? 'tight' : 'exact');
  return {
    name: 'small',
    selects: false,
    afterLeg: finish,
    afterEpisode: finish,
    refinesBefore: () => true,
    reserve: 0.003,
    memory: 0.9,
  };
}
