import { describe, expect, it } from 'vitest';
import { Pace } from '../../src/run/pace.js';
import { MOST_TASKS, type SearchState } from '../../src/run/planner.js';
import { sizeClassOf } from '../../src/run/size-classes.js';
import { HOPS_PER_EFFORT, Waves } from '../../src/run/waves.js';
import { TUNING } from '../../src/tuning.js';

/** The members and hops of each wave, for parts of three sizes. */
function wavesOf(partCount: number, effort: number) {
  const budget = { effort, deadline: Infinity };
  const state = { tuning: TUNING, partCount, sizeCount: 3, packsTightly: true, workers: 1, budget };
  const size = sizeClassOf(state as SearchState);
  const waves = new Waves(state as SearchState, size, new Pace(Infinity, size), false);
  const all = [];
  for (let slot = waves.next(0); slot; slot = waves.next(0)) {
    const { episodes, members, hops } = slot.wave;
    if (slot.place === 0) all.push({ members: episodes * members, hops: episodes * hops });
  }
  return all;
}

describe.each([8, 40, 1000])('the waves for %i parts', (partCount) => {
  it.each([0.5, 30, 1500, 1e6])('share out an effort of %d', (effort) => {
    const sum = wavesOf(partCount, effort).reduce((total, { hops }) => total + hops, 0);
    expect(sum).toBeCloseTo(effort * HOPS_PER_EFFORT, 3);
  });

  it('begin alike however great the effort, which the clock may cut short, and then widen', () => {
    const [great, vast] = [1e4, 1e7].map((effort) => wavesOf(partCount, effort));
    expect(vast.slice(0, 2)).toEqual(great.slice(0, 2));
    expect(Math.max(...vast.slice(-2).map(({ members }) => members))).toBeGreaterThanOrEqual(
      MOST_TASKS,
    );
  });
});
