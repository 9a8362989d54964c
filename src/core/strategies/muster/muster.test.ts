import assert from 'node:assert/strict';
import { afterEach, describe, expect, test } from 'vitest';
import { Replay } from '../../engine/replay.ts';
import { phaseSpan } from '../../engine/timetable.ts';
import { generate } from '../../experiments/generators.ts';
import { buildInstance } from '../../graph/instance.ts';
import { gridFromRows, Role } from '../../graph/scenario.ts';
import { LIMITS } from '../../limits.ts';
import { checkLocality } from '../../locality.ts';
import { solveOptimum } from '../../optimum/optimum.ts';
import { runToEnd, searchPromise, solvePromise, startRun } from '../../run.ts';
import { summarize } from '../../summary.ts';
import { assertEvacuates } from '../../testing/model.ts';
import { FAMILIES, forAll } from '../../testing/scenarios.ts';
import { VECTORS } from '../../testing/vectors.ts';
import { Covers, coverFor, LAYERED } from './covers.ts';
import { muster } from './muster.ts';
import { musterZones } from './zone-source.ts';

/** The greedy cover usually wins, and has no use for slots. */
const layered = (graph) => muster(graph, new Covers(graph, LAYERED));

function play(scenario, strategy, knownOpt) {
  const instance = buildInstance(scenario);
  const run = runToEnd(instance, strategy);
  const chunks = run.takeChunks();
  assert.equal(assertEvacuates(scenario, chunks), run.step);
  assert.ok(chunks.every(({ skips }) => skips.length === 0));
  const summary = summarize(run, knownOpt ?? solveOptimum(instance.graph, instance.homebases).opt);
  assert.ok(summary.boundHeld, `${summary.steps} steps are within ${summary.bound}`);
  return { ...summary, graph: instance.graph, run, chunks };
}

test('on the vectors the median is at most 10 times OPT, and the promises at most 60 and 160', () => {
  const ratios = VECTORS.map(({ scenario, opt }) => {
    const { ratio, bound, graph } = play(scenario, 'muster', opt);
    const promise = solvePromise(graph, 'muster');
    expect(bound / opt).toBeLessThanOrEqual(promise);
    expect(promise).toBeLessThanOrEqual(60);
    expect(solvePromise(graph, 'swift')).toBeLessThanOrEqual(160);
    return ratio;
  }).sort((a, b) => a - b);
  expect(ratios[ratios.length >> 1]).toBeLessThanOrEqual(10);
});

describe.each([
  ['the shorter cover', 'muster'],
  ['the layered cover', layered],
])('with %s', (_, strategy) => {
  test.each(FAMILIES)('muster is legal and within its bound on %s', (_, scenarios) => {
    forAll(scenarios, 25, (scenario) => play(scenario, strategy));
  });

  test.each(FAMILIES)('muster is local on %s', (_, scenarios) => {
    forAll(scenarios, 5, (scenario) => expect(checkLocality(scenario, strategy)).toBeUndefined());
  });
});

test.each(FAMILIES)('no phase ends with a newly taken vertex, on %s', (_, scenarios) => {
  forAll(scenarios, 10, (scenario) => {
    const { run, chunks, graph, opt } = play(scenario, 'muster');
    const replay = new Replay(scenario, chunks);
    const takenAfter = (step) =>
      [...replay.frameAt(Math.min(step, run.step)).to].filter((v) => !graph.isExit[v]);
    for (const epoch of run.epochs()) {
      for (const { color, core } of coverFor(graph, epoch.B).regions) {
        const { start, end } = phaseSpan(epoch, color);
        const [before, after] = [takenAfter(start), takenAfter(end)];
        assert.ok(after.every((v) => before.includes(v)));
        if (epoch.B >= opt) assert.ok(!after.some((v) => core.includes(v)), 'the core is empty');
      }
    }
  });
});

test('four regions that share an exit take turns at it', () => {
  const scenario = gridFromRows(['##a##', '##a##', 'aaXaa', '##a##', '##a##']);
  const { run, chunks } = play(scenario, layered);
  const [{ phase, colors }] = run.epochs();
  expect([colors, phase.at(-1)]).toEqual([1, { kind: 'walk', steps: 4 * 2 }]);
  const replay = new Replay(scenario, chunks);
  const out = Array.from({ length: 8 }, (_, i) => replay.outAfter(run.step - 7 + i));
  expect(out).toEqual([1, 2, 3, 4, 5, 6, 7, 8]);
});

describe('the promise', () => {
  test.each(['muster', 'swift'])('of %s is the worst bound over every OPT', (strategy) => {
    const instance = buildInstance(generate('maze', { size: 9, density: 0, exits: 2, seed: 1 }));
    const run = startRun(instance, strategy);
    const ratios = Array.from({ length: 49 - 2 }, (_, i) => run.guarantee(i + 1).bound / (i + 1));
    expect(solvePromise(instance.graph, strategy)).toBe(Math.max(...ratios));
  });

  test('holds for every placement of agents on a small map', () => {
    const map = gridFromRows(['..#.', '.#X.', '...#']);
    const floor = [...map.roles.keys()].filter((v) => map.roles[v] === Role.Floor);
    for (let chosen = 1; chosen < 2 ** floor.length; chosen++) {
      const roles = map.roles.map((role, v) =>
        role === Role.Floor && chosen & (1 << floor.indexOf(v)) ? Role.Homebase : role,
      );
      const { ratio, graph } = play({ ...map, roles }, 'muster');
      assert.ok(ratio <= solvePromise(graph, 'muster'));
    }
  });

  test('comes in slices, may be given up, and is absent for other strategies', () => {
    const scenario = generate('rooms', { size: 23, density: 0, exits: 4, seed: 1 });
    const { graph } = buildInstance(scenario);
    const givenUp = searchPromise(graph, 'muster');
    for (let slice = 0; slice < 40; slice++) expect(givenUp.next().done).toBe(false);
    expect(solvePromise(graph, 'muster')).toBe(
      solvePromise(buildInstance(scenario).graph, 'muster'),
    );
    expect(['framework', 'optimal'].map((name) => solvePromise(graph, name))).toEqual([
      undefined,
      undefined,
    ]);
  });
});

test('on the comb the framework’s ratio grows, and muster’s does not', () => {
  const ratios = (strategy, partition) =>
    [8, 64].map((size) => {
      const instance = buildInstance(generate('comb', { size, density: 0, exits: 1, seed: 1 }));
      expect(solveOptimum(instance.graph, instance.homebases).opt).toBe(3 * size + 1);
      return runToEnd(instance, strategy, { partition }).step / (3 * size + 1);
    });
  for (const partition of ['balls', 'cells']) {
    const [small, large] = ratios('framework', partition);
    expect(large).toBeGreaterThan(1.5 * small);
  }
  const [small, large] = ratios('muster');
  expect(large).toBeLessThan(1.15 * small);
});

test('an agent gives an account of every step', () => {
  const instance = buildInstance(generate('rooms', { size: 17, density: 0.3, exits: 7, seed: 2 }));
  const run = startRun(instance, 'muster');
  const said = new Set();
  for (; !run.done; run.advance(run.step + 1)) {
    for (const id of instance.homebases) said.add(run.describe(id)?.doing ?? '');
  }
  const text = [...said].join('\n');
  expect(text).not.toMatch(/undefined|NaN/);
  for (const words of [
    'bystander',
    'core',
    'stands still',
    'takes it out',
    'another agent leaves',
  ]) {
    expect(text).toContain(words);
  }
});

test('the zones to draw show one color’s regions whole, over the other cores', () => {
  const { graph } = buildInstance(generate('rooms', { size: 23, density: 0, exits: 9, seed: 1 }));
  const { regions } = coverFor(graph, 4);
  const zones = musterZones.zones(graph, { B: 4, color: 2 });
  regions.forEach(({ color, floor, core }, zone) => {
    const drawn = floor.filter((v) => zones.zoneOf[v] === zone);
    if (color === 2)
      expect([drawn, floor.filter((v) => zones.isCore[v]).sort()]).toEqual([
        floor,
        core.toSorted(),
      ]);
    else expect(drawn.every((v) => core.includes(v))).toBe(true);
    const meets = (other, i) => i !== zone && other.floor.some((v) => floor.includes(v));
    expect(musterZones.close(graph, zones, zone).map((i) => regions[i])).toEqual(
      expect.arrayContaining(regions.filter(meets)),
    );
  });
});

describe('a run that outgrows its memory stops with a message', () => {
  const { workBytes } = LIMITS;
  afterEach(() => Object.assign(LIMITS, { workBytes }));

  test.each([
    ['muster', 500, /regions for B = 2 need more than/],
    ['muster', 2 ** 19, /routes of one phase need more than/],
    ['swift', 2 ** 19, /moves that the agents remember need more than/],
  ])('%s in %i bytes', (strategy, bytes, message) => {
    const corridor = [`X${'.'.repeat(100)}aaaaa`, '#'.repeat(106)];
    const instance = buildInstance(gridFromRows(Array(100).fill(corridor).flat()));
    Object.assign(LIMITS, { workBytes: bytes });
    assert.throws(() => runToEnd(instance, strategy, { record: false }), {
      name: 'LimitError',
      message,
    });
  });
});
