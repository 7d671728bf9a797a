import { expect, test } from 'vitest';
import { resultWith, TOO_TALL, TWO_BALLS, useProjects } from './support.js';

const newProject = useProjects();
const check = (result: object, flags = '', problem: object = TWO_BALLS) =>
  newProject({ 'p.json': problem, 'r.json': result }).mblp(`check p.json r.json ${flags}`);

test.concurrent('a valid layout passes, with the margin of each constraint', async () => {
  const { status, stdout } = await check(resultWith(22));
  expect(status).toBe(0);
  expect(stdout).toContain('The layout is valid');
  expect(stdout).toMatch(/ 2 mm +2 mm +≥ 0 mm .*"a".*"b"/);
  expect(stdout).toMatch(/ 29 mm .*"a"/);
});

test.concurrent('an overlap fails, and is named with its depth', async () => {
  const { status, stdout } = await check(resultWith(18));
  expect(status).toBe(1);
  expect(stdout).toMatch(/NOT valid: it breaks 1 constraint\.\n.*"a".*"b".*off by 2 mm/);
});

test.concurrent('an untrue figure fails, apart from the constraints', async () => {
  const result = resultWith(30);
  Object.assign(result.layouts[0], { criteria: { imbalance: 1 } });
  const { status, stdout } = await check(result);
  expect(status).toBe(1);
  expect(stdout).toMatch(/every constraint holds, but[^]*imbalance is 1 mm² but is really 400 mm²/);
});

test.concurrent('every layout of a front is judged', async () => {
  const text = await check(resultWith(30, 18));
  expect(text.stdout).toMatch(/Layout 1 is valid[^]*Layout 2 is NOT valid[^]*1 of 2/);
  const { status, stdout } = await check(resultWith(30, 18), '--json');
  expect(status).toBe(1);
  expect(JSON.parse(stdout)).toMatchObject({ layouts: [{ valid: true }, { valid: false }] });
});

test.concurrent('a result with no layout fails, and its nearest attempt is judged', async () => {
  const nearestAttempt = resultWith(18).layouts[0];
  const reasons = ['The gap between "a" and "b" is off by 2 mm.'];
  const result = { ...resultWith(), status: 'not-found', reasons };
  expect((await check(result)).stdout).toContain(reasons[0]);
  const { status, stdout } = await check({ ...result, nearestAttempt });
  expect(status).toBe(1);
  expect(stdout.match(/off by 2 mm/g)).toHaveLength(1);
  expect(stdout).toMatch(/holds no layout[^]*nearest attempt is NOT valid/);
});

test.concurrent('a result of another problem exits 2 and says what differs', async () => {
  const { status, stderr } = await check(resultWith(30), '', TOO_TALL);
  expect(status).toBe(2);
  expect(stderr).toMatch(/r\.json.*another problem.*"giant"/);
});

test.concurrent('a layout that leaves a part out fails', async () => {
  const result = resultWith(30);
  result.layouts[0].placements.pop();
  const { status, stdout } = await check(result);
  expect(status).toBe(1);
  expect(stdout).toMatch(/NOT valid.*\n.*"b"/);
});
