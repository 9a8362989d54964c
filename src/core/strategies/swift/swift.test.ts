import assert from 'node:assert/strict';
import { describe, expect, test } from 'vitest';
import { Activity } from '../../engine/activity.ts';
import { momentAt } from '../../engine/timetable.ts';
import { generate } from '../../experiments/generators.ts';
import { neighbors } from '../../graph/graph.ts';
import { buildInstance } from '../../graph/instance.ts';
import { gridFromRows } from '../../graph/scenario.ts';
import { checkLocality } from '../../locality.ts';
import { solveOptimum } from '../../optimum/optimum.ts';
import { seededRandom, shuffle } from '../../random.ts';
import { runToEnd } from '../../run.ts';
import { summarize } from '../../summary.ts';
import { assertEvacuates } from '../../testing/model.ts';
import { FAMILIES, forAll } from '../../testing/scenarios.ts';
import { VECTORS } from '../../testing/vectors.ts';
import { Covers, LAYERED } from '../muster/covers.ts';
import { followOwnOptimum } from './opening.ts';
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

test('over the vectors the median is 1.0 times OPT, and the worst at most 1.5', () => {
  const ratios = VECTORS.map(({ scenario, opt }) => play(scenario, 'swift', opt).ratio);
  ratios.sort((a, b) => a - b);
  expect(ratios[ratios.length >> 1]).toBe(1);
  expect(ratios.at(-1)).toBeLessThanOrEqual(1.5);
});

test.each(FAMILIES)('swift is legal and within its bound on %s', (_, scenarios) => {
  forAll(scenarios, 40, (scenario) => play(scenario, 'swift'));
});

test.each(FAMILIES)('the opening keeps L <= OPT on %s', (_, scenarios) => {
  forAll(scenarios, 25, (scenario) => {
    const instance = buildInstance(scenario);
    const { opt } = solveOptimum(instance.graph, instance.homebases);
    const checked = (graph, group) => {
      followOwnOptimum(graph, group);
      assert.ok(group.members.every(({ memory }) => memory.lowerBound <= opt));
    };
    runToEnd(instance, (graph) => swift(graph, checked));
  });
});

// The real opening almost never leaves work for the fallback. This one leaves it all, and
// blunders into the agents that are in an epoch.
function wander(graph, group) {
  const taken = new Set();
  for (const agent of group.members) {
    const random = seededRandom(agent.id * 100_003 + group.step);
    const isFree = (v) => !graph.isExit[v] && !group.memberAt(v) && !taken.has(v);
    const to = shuffle([...neighbors(graph, agent.at)], random).find(isFree);
    if (to === undefined || random() < 0.3) continue;
    taken.add(to);
    group.move(agent, to);
  }
}
const wandering = (graph) => swift(graph, wander);

describe.each(FAMILIES)('with an opening that wanders and never leaves, on %s', (_, scenarios) => {
  const small = scenarios.filter(({ roles }) => roles.length <= 45);

  test('the fallback alone keeps the guarantee', () => {
    forAll(small, 15, (scenario) => {
      const { chunks } = play(scenario, wandering);
      assert.ok(chunks.some(({ activities }) => activities.includes(Activity.Backtracking)));
    });
  });

  test('the fallback is local', () => {
    forAll(small, 3, (scenario) =>
      expect(checkLocality(scenario, wandering, { trials: 2 })).toBeUndefined(),
    );
  });
});

describe('a free agent that meets obeying ones', () => {
  // Few agents, some just within 4 of an exit and some just beyond: they meet late, or never.
  const sparse = Array.from({ length: 120 }, (_, seed) =>
    generate('random-walls', { size: 13, density: 0.04, exits: 3, walls: 0.1, seed }),
  );

  /** Calls back with the stage whenever a free member is in a group with one that has obeyed. */
  const watched = (onMeeting, recipes) => (graph) => {
    const program = swift(graph, wander, new Covers(graph, recipes));
    const act = (group) => {
      const { epoch, stage } = momentAt(program.epochs(group.step), group.step);
      const isFree = ({ memory }) => memory.lowerBound > epoch.B;
      const meets =
        stage.kind !== 'opening' && group.members.some(isFree) && !group.members.every(isFree);
      program.act(group);
      if (!meets) return;
      assert.ok(group.members.every(isFree), 'the whole group turns free');
      onMeeting(stage.kind);
    };
    return { ...program, act };
  };

  test.each([
    ['the shorter cover', undefined],
    ['the layered cover', LAYERED],
  ])('frees them in every stage, and the run stays legal and in time, with %s', (_, recipes) => {
    const stages = new Set();
    for (const scenario of sparse) {
      play(
        scenario,
        watched((stage) => stages.add(stage), recipes),
      );
    }
    expect([...stages].sort()).toEqual(['gather', 'return', 'undo', 'walk']);
  });

  test('does so only through contact', () => {
    for (const scenario of sparse.slice(0, 6)) {
      expect(checkLocality(scenario, wandering, { trials: 2 })).toBeUndefined();
    }
  });
});

test('an agent that ends Gather cut off from the root turns free, and makes no plan', () => {
  const bounds = [];
  const heldUp = (graph) => {
    const program = wandering(graph);
    const act = (group) => {
      const { epoch, stage } = momentAt(program.epochs(group.step), group.step);
      if (epoch.B === 4 && stage.kind === 'gather') return;
      program.act(group);
      if (epoch.B === 4 && stage.kind === 'return') bounds.push(group.awake[0].memory.lowerBound);
    };
    return { ...program, act };
  };
  const scenario = gridFromRows(['a...X...a']);
  const run = runToEnd(buildInstance(scenario), heldUp);
  assertEvacuates(scenario, run.takeChunks());
  expect(new Set(bounds)).toEqual(new Set([5]));
});

test('the bound is lost if the opening raises L past OPT', () => {
  const boasting = (graph, group) => {
    wander(graph, group);
    for (const { memory } of group.members) memory.lowerBound = 5;
  };
  const run = runToEnd(buildInstance(gridFromRows(['a.X'])), (graph) => swift(graph, boasting));
  expect(summarize(run, 2).boundHeld).toBe(false);
});
