import { InputError, solve, SolverError, type Problem, type Progress } from '@mblp/layout';
import { checkLayout } from '@mblp/problem';
import { nativeSolver, type Solver } from '@mblp/solvers';
import { describe, expect, it } from 'vitest';
import { can, cans, drum } from '../support/small-problems.js';
import { expectWithin, instance, solved } from '../support/solving.js';

const LENGTHS = /^(x|y|z|min|max|length|width|clearance|\d+|.*[rR]adius|.*[hH]eight)$/;

function inMillimetres(problem: Problem): Problem {
  return JSON.parse(JSON.stringify(problem), (key, value) =>
    typeof value === 'number' && LENGTHS.test(key) ? 1000 * value : value,
  );
}

describe('a run', () => {
  it.each([
    ['mixed-30', { effort: 30 }],
    ['module-60', { effort: 10 }],
    ['seesaw', { effort: 30 }],
    ['circles-10', { effort: 6, strategy: 'multistart' }],
  ] as const)('gives the same layouts of %s with one worker or two', async (name, options) => {
    const one = await solved(instance(name), { ...options, seed: 7, workers: 1 });
    const two = await solved(instance(name), { ...options, seed: 7, workers: 2 });
    expect(one.layouts.length).toBeGreaterThan(0);
    expect(two.layouts).toEqual(one.layouts);
    expect(two).toMatchObject({ workers: 2, stopReason: 'effort', hops: one.hops });
  });

  it('gives another layout for another seed', async () => {
    const one = await solved(instance('circles-20'), { effort: 2, seed: 1 });
    const two = await solved(instance('circles-20'), { effort: 2, seed: 2 });
    expect(two.layouts).not.toEqual(one.layouts);
  });

  it('gives the same answer in metres and millimetres', async () => {
    const problem = instance('paper-1-radius');
    const metres = await solved(problem, { effort: 100 });
    const millimetres = await solved(inMillimetres(problem), { effort: 100 });
    expectWithin(
      millimetres.layouts[0].criteria.radius,
      1000 * metres.layouts[0].criteria.radius,
      1e-7,
    );
  });

  it('stops at its target', async () => {
    const result = await solved(instance('circles-20'), { effort: 1e6, target: 61 });
    expect(result).toMatchObject({ status: 'feasible', stopReason: 'target' });
    expect(result.layouts[0].criteria.radius).toBeLessThanOrEqual(61);
  });

  it('stops at its time limit', async () => {
    const result = await solved(instance('circles-20'), { effort: undefined, timeLimit: 0.5 });
    expect(result.stopReason).toBe('time-limit');
  });

  it.each(['native', nativeSolver])('keeps its best layout when it is aborted', async (solver) => {
    const controller = new AbortController();
    const events: Progress[] = [];
    const onProgress = (progress: Progress) => {
      events.push(progress);
      if (progress.hops > 500) controller.abort();
    };
    const { signal } = controller;
    const result = await solved(instance('circles-30'), {
      effort: 1e6,
      solver,
      signal,
      onProgress,
    });
    const values = events.flatMap(({ best }) => best ?? []);
    expect(result).toMatchObject({ status: 'feasible', stopReason: 'interrupted' });
    expect(values).toEqual(values.toSorted((a, b) => b - a));
    expect(result.layouts[0].criteria.radius).toBe(values.at(-1));
  });

  it('says so when it is aborted before any layout', async () => {
    const result = await solved(instance('circles-10'), { signal: AbortSignal.abort() });
    expect(result).toMatchObject({ status: 'not-found', stopReason: 'interrupted', layouts: [] });
  });

  it('names every option at fault', async () => {
    const failure = await solve(instance('seesaw'), { workers: 0, effort: -1, target: 2 }).catch(
      (e) => e,
    );
    expect(failure).toBeInstanceOf(InputError);
    expect(failure.message).toMatch(/effort.*\n.*workers.*\n.*Pareto/);
  });

  it.each([{ start: 'a.json' }, { start: {} }, { start: { layouts: [{}] } }, { solver: null }])(
    'refuses the option %j',
    async (options) => {
      await expect(solve(instance('seesaw'), options as never)).rejects.toThrow(InputError);
    },
  );

  it('reports a backend that throws', async () => {
    const solver: Solver = {
      name: 'broken',
      version: '1',
      solve: () => Promise.reject(new Error('no licence')),
    };
    const failure = await solve(instance('circles-10'), { solver }).catch((error) => error);
    expect(failure).toBeInstanceOf(SolverError);
    expect(failure.message).toContain('no licence');
  });

  it('never returns the invalid layout of a backend that lies', async () => {
    const solve: Solver['solve'] = async (program, options) => {
      const solution = await nativeSolver.solve(program, options);
      return { ...solution, x: solution.x.map((value) => 0.9 * value) };
    };
    const { layouts } = await solved(instance('circles-10'), {
      solver: { ...nativeSolver, solve },
    });
    expect(layouts).toHaveLength(1);
  });
});

describe('a start', () => {
  it('that is still valid is never made worse', async () => {
    const problem = instance('circles-20');
    const start = await solved(problem, { effort: 100 });
    for (const strategy of ['hop', 'multistart'] as const) {
      const { layouts } = await solved(problem, { effort: 1, seed: 2, start, strategy });
      expect(layouts[0].criteria.radius).toBeLessThanOrEqual(start.layouts[0].criteria.radius);
    }
  });

  it('may lack parts, have others, and have them in other sizes', async () => {
    const before = drum(9, 1, [...cans(6, { radius: 0.8 }), can('gone')], { objective: 'radius' });
    const after = drum(9, 1, [...cans(6), can('new')], { objective: 'radius' });
    const { layouts } = await solved(after, { start: await solved(before) });
    expectWithin(layouts[0].criteria.radius, 3, 1e-7);
  });
});

describe('a container that is too small', () => {
  it('gets the broken constraints and a radius that does fit', async () => {
    const problem = drum(4.2, 1, cans(13));
    const { status, reasons, nearestAttempt, fittingRadius } = await solved(problem, {
      effort: 60,
    });
    const broken = checkLayout(problem, nearestAttempt!).constraints.filter(({ holds }) => !holds);
    expect(status).toBe('not-found');
    expect(reasons![0]).toContain(broken[0].objects[0]);
    expect(reasons!.at(-1)).toContain(String(fittingRadius));
    expectWithin(fittingRadius!, 2 + Math.sqrt(5), 1e-5);
    const widened = drum(fittingRadius!, 1, cans(13));
    expect((await solved(widened)).layouts).toHaveLength(1);
  });
});
