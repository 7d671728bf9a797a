import { parseProblem, type Problem } from '@mblp/problem';
import { describe, expect, test } from 'vitest';
import { solve, type Queue } from '../../dist/index.js';
import { TaskRunner, type RemoteSetup, type Task } from '../../dist/internal.js';
import { OutcomeCheck } from '../../dist/tasks/remote/outcome-check.js';
import type { Outcome } from '../../dist/tasks/task.js';
import { instance } from '../support/solving.js';

/** A queue whose one worker is this thread. It shows each exchange to `watch`. */
function inlineQueue(watch: (task: Task, outcome: Outcome) => void): Queue {
  return {
    async open({ setup }) {
      const cancelled = new Int32Array(1);
      const runner = new TaskRunner({ ...(setup as RemoteSetup), solver: 'native', cancelled });
      let last: Promise<unknown> = Promise.resolve();
      return {
        threads: 1,
        failure: undefined,
        warning: undefined,
        send(task, check) {
          const sent = structuredClone(task) as Task;
          const answer = last.then(() => runner.run(sent));
          last = answer;
          return answer.then((outcome) => {
            watch(sent, outcome);
            return check(structuredClone(outcome));
          });
        },
        withdraw() {},
        close: async () => void (await last),
      };
    },
  };
}

async function exchangesOf(problem: Problem) {
  const exchanges: { task: Task; outcome: Outcome }[] = [];
  const queue = inlineQueue((task, outcome) => exchanges.push({ task, outcome }));
  await solve(problem, { effort: 1, points: 3, faceChoice: 'native', queue });
  return exchanges;
}

const squeezed = (problem: Problem) =>
  ({
    ...problem,
    objective: 'imbalance',
    container: { ...problem.container, radius: 21.98 },
  }) as Problem;

test.for<[string, Problem]>([
  ...['paper-1-radius', 'seesaw', 'most-room', 'wet-and-dry', 'four-walls', 'canted-wheel'].map(
    (name): [string, Problem] => [name, instance(name)],
  ),
  ['circles that do not fit', squeezed(instance('circles-10'))],
])('the check leaves every true outcome of %s as it is', async ([, problem]) => {
  const check = new OutcomeCheck(parseProblem(problem));
  const exchanges = await exchangesOf(problem);
  expect(exchanges.some(({ outcome }) => outcome.found)).toBe(true);
  for (const { task, outcome } of exchanges) {
    expect(check.checked(task, structuredClone(outcome))).toStrictEqual(structuredClone(outcome));
  }
});

describe('a false outcome', async () => {
  const problem = instance('circles-10');
  const check = new OutcomeCheck(parseProblem(problem));
  const exchanges = await exchangesOf(problem);
  const { task, outcome } = exchanges.find(({ outcome }) => outcome.found && outcome.end)!;
  const forged = (forge: (outcome: Required<Outcome>) => unknown) => {
    const copy = structuredClone(outcome) as Required<Outcome>;
    forge(copy);
    return copy;
  };

  test.for<[string, Parameters<typeof forged>[0], RegExp]>([
    ['an overlap', ({ found }) => found.layout.placements.forEach((at) => (at.x = 0)), /layout/],
    ['a part left out', ({ found }) => found.layout.placements.pop(), /number of placements/],
    ['a smaller radius', ({ found }) => (found.layout.criteria.radius *= 0.9), /in its layout/],
    ['a false mass', ({ found }) => (found.layout.massProperties.mass *= 2), /in its layout/],
    ['another arrangement', ({ found }) => found.arrangement.x.reverse(), /not the one/],
    ['a seat that is not there', ({ end }) => end.seat.fill(99), /nowhere/],
    ['an endless count of hops', (all) => (all.hops = Infinity), /not numbers/],
    ['more hops than it was given', (all) => (all.hops = task.leg!.hops + 1), /more hops/],
    ['an estimate of another type', (all) => (all.estimate = 1n as never), /not numbers/],
    [
      'a miss that is nearer than any',
      (all) => (all.attempt = { layout: all.found.layout, violation: -1 }),
      /not numbers/,
    ],
  ])('is refused for %s', ([, forge, reason]) => {
    expect(() => check.checked(task, forged(forge))).toThrow(reason);
  });

  test.for([null, 'layout', {}, { ...outcome, found: { layout: 1 } }])(
    'is refused for having no form (%#)',
    (answer) => expect(() => check.checked(task, answer)).toThrow(),
  );

  test('is refused beyond the cap of its task', () => {
    const goal = { ...task.goal, caps: { radius: outcome.found!.costs.radius / 2 } };
    expect(() => check.checked({ ...task, goal }, outcome)).toThrow(/outside the bounds/);
  });

  test('is refused where tidying gives a valid layout that is worse', () => {
    const tidying = exchanges.find(({ task }) => task.finish === 'tidy')!.task;
    const [worst] = exchanges
      .flatMap(({ outcome }) => outcome.found ?? [])
      .sort((a, b) => b.costs.radius - a.costs.radius);
    const answer = { hops: 0, hopSeconds: 0, finishSeconds: 0, found: worst };
    expect(() => check.checked(tidying, answer)).toThrow(/worse than/);
  });

  test('has its false costs and radius put right', () => {
    const boast = forged(({ found }) => (found.costs.radius = found.arrangement.radius = 1));
    expect(check.checked(task, boast).found).toEqual(outcome.found);
  });

  test("has a cutoff that no layout could beat raised to its own layout's value", () => {
    const boast = forged(({ found }) => (found.cutoff = -1e9));
    expect(check.checked(task, boast).found!.cutoff).toBeCloseTo(outcome.found!.cutoff, 2);
  });
});

test('a URL in the place of a queue is refused, and not quoted', async () => {
  const queue = 'redis://:hunter2@127.0.0.1' as never;
  await expect(solve(instance('circles-10'), { queue })).rejects.toThrow(
    /^The option queue must be what redisQueue\(url\) of @mblp\/queue returns\.$/,
  );
});
