import { describe, expect, test } from 'vitest';
import { reportOf } from '../src/model/report.js';
import { judgementOf } from '../src/model/judgement.js';
import { layout, overlapping, problem, result } from './module.js';

const value = layout.criteria.inertiaZ;

function judge(changes: Partial<typeof result>) {
  const report = reportOf(problem, { ...result, ...changes });
  return judgementOf(report, report.assemblies[0]);
}

describe('a result that says it is optimal', () => {
  test('is so where the layout meets the bound', () => {
    expect(judge({ status: 'optimal', bound: value * (1 - 5e-7) })).toMatchObject({
      status: 'Optimal',
      proof: { gap: 0 },
    });
  });

  test('is only feasible above the bound, whatever gap it states', () => {
    expect(judge({ status: 'optimal', bound: 0.75 * value, gap: 0 })).toMatchObject({
      status: 'Feasible',
      proof: { gap: expect.closeTo(0.25, 12) },
    });
  });

  test.each([undefined, 2 * value])('is only feasible with the bound %s', (bound) => {
    expect(judge({ status: 'optimal', bound })).toMatchObject({
      status: 'Feasible',
      proof: undefined,
    });
  });

  test('is invalid where parts overlap', () => {
    const verdict = judge({ status: 'optimal', bound: value, layouts: [overlapping] });
    expect(verdict).toMatchObject({
      status: 'Invalid',
      reasons: [expect.stringContaining('is -20 mm')],
    });
    expect(verdict.proof).toBeUndefined();
  });
});

test('untrue figures are told apart from broken constraints', () => {
  const boasting = { ...layout, criteria: { ...layout.criteria, inertiaZ: 1 } };
  expect(judge({ layouts: [boasting] })).toMatchObject({
    status: 'Figures out of date',
    reasons: [expect.stringContaining('inertiaZ')],
  });
});

test('a search that found nothing is not called infeasible', () => {
  expect(judge({ status: 'not-found', layouts: [] }).status).toBe('Not found');
});

test('a nearest attempt with no reasons gives the radius that fits first, and few of its faults', () => {
  const heap = { placements: layout.placements.map((at) => ({ ...at, x: 0, y: 0 })) };
  const { reasons } = judge({
    status: 'not-found',
    layouts: [],
    nearestAttempt: heap as typeof layout,
    fittingRadius: 512.5,
  });
  expect(reasons[0]).toBe('A container with a base radius of 512.5 mm does fit.');
  expect(reasons.slice(6)).toEqual([expect.stringMatching(/^and \d+ more$/)]);
});

test("a nearest attempt leads with the result's reasons, and marks only its worst faults", () => {
  const objects = Array.from({ length: 12 }, (_, k) => ({ ...problem.objects[2], id: `${k}` }));
  const container = { shape: 'cylinder', radius: 2000, height: 200 };
  // Each ball is further into the next than the one before.
  const placements = objects.map(({ id }, k) => ({
    id,
    x: 179 * k - k * k,
    y: 0,
    z: 90,
    angle: 0,
  }));
  const reasons = ['The clearance is at fault.'];
  const report = reportOf(
    { container, objects, objective: 'imbalance' },
    { format: 1, status: 'not-found', layouts: [], reasons, nearestAttempt: { placements } },
  );
  const [attempt] = report.assemblies;
  expect(judgementOf(report, attempt)).toMatchObject({
    reasons,
    note: expect.stringContaining('breaks 11 constraints. The parts of the worst 3 are'),
  });
  const red = attempt.parts.filter(({ offending }) => offending).map(({ id }) => id);
  expect(red).toEqual(['8', '9', '10', '11']);
});

describe('a maximised criterion', () => {
  const judgeMost = (bound) => {
    const most = { ...problem, objective: { maximize: 'inertiaZ' } };
    const report = reportOf(most, { ...result, status: 'optimal', bound });
    return judgementOf(report, report.assemblies[0]);
  };

  test('is optimal at its upper bound', () => {
    expect(judgeMost(value * (1 + 5e-7)).summary).toContain('meets the proven upper bound');
  });

  test('has a gap below it, and drops a bound that it exceeds', () => {
    expect(judgeMost(1.25 * value).proof).toMatchObject({ gap: expect.closeTo(0.25, 12) });
    expect(judgeMost(0.75 * value)).toMatchObject({ status: 'Feasible', proof: undefined });
  });
});
