import assert from 'node:assert/strict';
import { describe, expect, test } from 'vitest';
import { Activity } from '../../engine/activity.ts';
import { neighbors } from '../../graph/graph.ts';
import { buildInstance } from '../../graph/instance.ts';
import { gridFromRows } from '../../graph/scenario.ts';
import { checkLocality } from '../../locality.ts';
import { solveOptimum } from '../../optimum/optimum.ts';
import { seededRandom } from '../../random.ts';
import { runToEnd, startRun, summarize } from '../../run.ts';
import { assertEvacuates } from '../../testing/model.ts';
import { FAMILIES, forAll } from '../../testing/scenarios.ts';
import { VECTORS } from '../../testing/vectors.ts';
import { swift } from './swift.ts';

function play(scenario, strategy, knownOpt) {
  const instance = buildInstance(scenario);
  const run = runToEnd(instance, strategy);
  const chunks = run.takeChunks();
  assert.equal(assertEvacuates(scenario, chunks), run.step);
  const summary = summarize(run, knownOpt ?? solveOptimum(instance.graph, instance.homebases).opt);
  assert.ok(summary.boundHeld, `${summary.steps} steps are within ${summary.bound}`);
  return { ...summary, chunks };
}

test('over the vectors the median is at most 1.1 times OPT, and the worst at most 3', () => {
  const ratios = VECTORS.map(({ scenario, opt }) => play(scenario, 'swift', opt).ratio);
  ratios.sort((a, b) => a - b);
  expect(ratios[ratios.length >> 1]).toBeLessThanOrEqual(1.1);
  expect(ratios.at(-1)).toBeLessThanOrEqual(3);
});

test.each(FAMILIES)('swift is legal and within its bound on %s', (_, scenarios) => {
  forAll(scenarios, 40, (scenario) => play(scenario, 'swift'));
});

test('on a square grid the bound is at most 800 times OPT, whatever OPT is', () => {
  const run = startRun(
    buildInstance(gridFromRows(['aX'.padEnd(160, '.'), ...Array(159).fill('.'.repeat(160))])),
    'swift',
  );
  for (const opt of [1, 2, 4, 5, 16, 17, 65, 257, 1025]) {
    expect(run.guarantee(opt).bound).toBeLessThanOrEqual(800 * opt);
  }
});

// The real opening almost never leaves work for the fallback. This one leaves it all, and
// blunders into the agents that are in an epoch.
describe.each(FAMILIES)(
  'with an opening that wanders and never leaves, on %s',
  (_, scenarios, isGrid) => {
    const wander = (graph, group) => {
      const taken = new Set();
      for (const agent of group.members) {
        const random = seededRandom(agent.id * 100_003 + group.step);
        if (random() < 0.9) continue;
        const isFree = (v) => !graph.isExit[v] && !group.memberAt(v) && !taken.has(v);
        const to = neighbors(graph, agent.at).find((v) => isFree(v) && random() < 0.5);
        if (to === undefined) continue;
        taken.add(to);
        group.move(agent, to);
      }
    };
    const wandering = (graph) => swift(graph, wander);
    const small = scenarios.filter(({ roles }) => roles.length <= 45);

    test('the fallback alone keeps the guarantee', () => {
      forAll(small, 15, (scenario) => {
        const { steps, opt, chunks } = play(scenario, wandering);
        expect(chunks.some(({ activities }) => activities.includes(Activity.Backtracking))).toBe(
          true,
        );
        if (isGrid) expect(steps).toBeLessThanOrEqual(800 * opt);
      });
    });

    test('the fallback is local', () => {
      forAll(small, 3, (scenario) =>
        expect(checkLocality(scenario, wandering, { trials: 2 })).toBeUndefined(),
      );
    });
  },
);
