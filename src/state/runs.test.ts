import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { buildInstance } from '../core/graph/instance.ts';
import { gridFromRows } from '../core/graph/scenario.ts';
import { runToEnd, startRun } from '../core/run.ts';
import { deliver, fakeWorkers, freshRunJobs, gate } from '../worker/testing/workers.ts';
import { askAgent, useAccount } from './inspection.ts';
import { useNotice } from './notices.ts';
import { showRuns, stopRuns, useMainRun, useRivalRun } from './runs.ts';

/** The jobs that have started, by name. */
let log = [];
/** What a job does before its real work, by name. */
let before = {};

fakeWorkers(async (worker) => {
  const jobs = Object.entries(await freshRunJobs()).map(([name, job]) => [
    name,
    async (...args) => {
      log.push(name);
      await before[name]?.(worker, ...args);
      return worker.isEnded ? undefined : job(...args);
    },
  ]);
  return Object.fromEntries(jobs);
});

beforeEach(() => {
  // No worker is ended for being slow to answer, however busy the machine is.
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  vi.stubGlobal('navigator', { hardwareConcurrency: 8 });
  useNotice.setState({ notice: undefined });
  [log, before] = [[], {}];
});

afterEach(async () => {
  showRuns(undefined);
  await deliver();
  vi.useRealTimers();
});

/** Agents in a row before one exit, so OPT is their number. */
const queue = (agents) => gridFromRows([`X${'a'.repeat(agents)}`]);
const count = (name) => log.filter((each) => each === name).length;
const main = () => useMainRun.getState();
const rival = () => useRivalRun.getState();

async function until(holds) {
  while (!holds()) await deliver();
}

const settled = () => until(() => !main().busy && !rival().busy);

test('a run arrives whole, with OPT and its bound, and is kept when asked for again', async () => {
  const request = { scenario: queue(3), strategy: 'framework' };
  showRuns(request);
  await settled();
  const { step: steps } = runToEnd(buildInstance(request.scenario), 'framework');
  expect(main()).toMatchObject({ done: true, steps, summary: { opt: 3, boundHeld: true } });
  showRuns({ ...request });
  await settled();
  expect(count('run')).toBe(1);
});

test.each([
  ['framework', 'swift'],
  ['framework', 'optimal'],
  ['optimal', 'nearest'],
])('%s beside %s solves OPT once', async (first, second) => {
  const scenario = queue(4);
  showRuns({ scenario, strategy: first }, { scenario, strategy: second });
  await settled();
  expect([main().summary.opt, rival().summary.opt]).toEqual([4, 4]);
  expect(count('solve')).toBe(1);
});

test.each([
  ['nearest', false],
  ['optimal', true],
])('the search for %s is told whether its routes are wanted', async (strategy, routes) => {
  const wishes = [];
  before.solve = (_worker, _scenario, _onRouted, wish) => wishes.push(wish);
  showRuns({ scenario: queue(4), strategy });
  await settled();
  expect(wishes).toEqual([{ routes }]);
});

test('a later comparison with the optimum, and its inspector, use the routes found', async () => {
  const scenario = queue(4);
  const schedules = [];
  before.run = before.inspect = (_worker, _request, schedule) => schedules.push(schedule);
  showRuns({ scenario, strategy: 'nearest' });
  await settled();
  showRuns({ scenario, strategy: 'nearest' }, { scenario, strategy: 'optimal' });
  await settled();
  await askAgent({ scenario, strategy: 'optimal', homebase: 4, step: 1 });
  expect(rival().steps).toBe(4);
  expect(useAccount.getState().report.route).toEqual([3, 2, 1, 0]);
  expect(schedules.map((schedule) => schedule?.offsets.length)).toEqual([undefined, 5, 5]);
  expect(count('solve')).toBe(1);
});

test('runs on two scenarios each get their own OPT, also when one is replaced', async () => {
  const kept = { scenario: queue(2), strategy: 'nearest' };
  const solving = gate();
  before.solve = () => solving.promise;
  showRuns(kept, kept);
  await until(() => rival().done);
  showRuns({ scenario: queue(5), strategy: 'nearest' }, kept);
  solving.open();
  await settled();
  expect([main().summary.opt, rival().summary.opt]).toEqual([5, 2]);
});

test('another partition is another run, for the replay and for the inspector', async () => {
  const scenario = gridFromRows(['a...#..a', '.#a...#.', '..#.a..X']);
  const seen = [];
  for (const partition of ['balls', 'cells']) {
    const request = { scenario, strategy: 'framework', partition };
    showRuns(request);
    await settled();
    await askAgent({ ...request, homebase: 20, step: 0 });
    const instance = buildInstance(scenario);
    const { report } = useAccount.getState();
    expect(main().steps).toBe(runToEnd(instance, 'framework', { partition }).step);
    expect(report).toEqual(startRun(instance, 'framework', { partition }).describe(20));
    seen.push({ steps: main().steps, doing: report.doing });
  }
  expect(seen[0].steps).not.toBe(seen[1].steps);
  expect(seen[0].doing).not.toBe(seen[1].doing);
  expect(count('solve')).toBe(1);
});

test('the late answers about an old scenario do not reach the new one', async () => {
  const late = gate();
  before.run = before.solve = () => late.promise;
  showRuns({ scenario: queue(2), strategy: 'nearest' });
  await until(() => count('run') + count('solve') === 2);
  before = {};
  showRuns({ scenario: queue(6), strategy: 'optimal' });
  await settled();
  const shown = main();
  late.open();
  await deliver();
  expect(main()).toBe(shown);
  expect(shown).toMatchObject({ steps: 6, summary: { opt: 6 } });
});

test('a stopped run stays stopped, and starts again when it is asked for', async () => {
  const request = { scenario: queue(3), strategy: 'nearest' };
  const late = gate();
  before.run = before.solve = () => late.promise;
  showRuns(request);
  await until(() => count('run') + count('solve') === 2);
  stopRuns();
  late.open();
  await deliver();
  expect(main()).toMatchObject({ error: 'Stopped.', busy: false, steps: 0, replay: { steps: 0 } });
  showRuns(request);
  await settled();
  expect([main().error, main().summary.opt]).toEqual([undefined, 3]);
});

test.each(['nearest', 'optimal'])('%s names an obstacle, which is no error', async (strategy) => {
  showRuns({ scenario: gridFromRows(['aX#a']), strategy });
  await settled();
  expect([main().obstacle.kind, main().error]).toEqual(['walled-in', undefined]);
});

test.each(['run', 'solve'])('a worker that dies in "%s" is restarted once', async (job) => {
  before[job] = (worker) => count(job) === 1 && worker.die();
  showRuns({ scenario: queue(3), strategy: 'nearest' });
  await settled();
  expect(main().summary.opt).toBe(3);
  expect(useNotice.getState().notice.text).toMatch(/It was restarted/);

  log = [];
  before[job] = (worker) => worker.die();
  showRuns({ scenario: queue(4), strategy: 'nearest' });
  await settled();
  expect(main().error).toMatch(/worker stopped/);
  expect(count(job)).toBe(2);
});

test('with two cores, the OPT of a large map waits for the replay', async () => {
  vi.stubGlobal('navigator', { hardwareConcurrency: 2 });
  const wasDone = [];
  before.solve = () => wasDone.push(main().done);
  showRuns({ scenario: gridFromRows(['Xa'.padEnd(10_001, '.')]), strategy: 'nearest' });
  await settled();
  expect(wasDone).toEqual([true]);
});
