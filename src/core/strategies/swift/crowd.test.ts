import assert from 'node:assert/strict';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { buildInstance } from '../../graph/instance.ts';
import { populate } from '../../graph/populate.ts';
import { gridFromRows } from '../../graph/scenario.ts';
import { checkLocality } from '../../locality.ts';
import { solveOptimum } from '../../optimum/optimum.ts';
import { checkRoutes } from '../../optimum/testing/check-routes.ts';
import { dinicCurve } from '../../optimum/testing/dinic.ts';
import { runToEnd } from '../../run.ts';
import { summarize } from '../../summary.ts';
import { assertEvacuates } from '../../testing/model.ts';
import { star } from '../../testing/networks.ts';
import { FAMILIES, forAll } from '../../testing/scenarios.ts';
import { Ledger } from './ledger.ts';
import { followOwnOptimum } from './opening.ts';
import { quickPlan } from './quick-plan.ts';
import { swift } from './swift.ts';

/** Swift for which any group is a crowd. */
const hasty = (watch) => (graph) =>
  swift(graph, (_, group) => {
    followOwnOptimum(graph, group, { vertices: 0, agents: 0 });
    watch?.(group);
  });

function withWaits(itinerary) {
  const route = new Int32Array(itinerary.at(-2) + 1);
  for (let i = 0; i < itinerary.length; i += 2) route.fill(itinerary[i + 1], itinerary[i]);
  return route;
}

describe.each(FAMILIES)('on %s', (_, scenarios) => {
  test('a quick plan is legal whatever the backlog, and its lower bound is true', () => {
    forAll(scenarios, 30, (scenario) => {
      const { graph, homebases } = buildInstance(scenario);
      const backlog = graph.exits.map((exit) => (exit * 7) % 23);
      const members = graph.exits.map((exit) => exit % 3);
      const { itineraries, atLeast } = quickPlan(graph, [...homebases], { backlog, members });
      expect(checkRoutes(graph, homebases, itineraries.map(withWaits)).at(-1)).toBe(
        homebases.length,
      );
      expect(atLeast).toBeLessThanOrEqual([...dinicCurve(graph, homebases)].length);
    });
  });

  test('a run on quick plans is legal, keeps L <= OPT, and is within its bound', () => {
    let quickPlans = 0;
    forAll(scenarios, 25, (scenario) => {
      const instance = buildInstance(scenario);
      const { opt } = solveOptimum(instance.graph, instance.homebases);
      const watch = ({ members }) => {
        assert.ok(members.every(({ memory }) => memory.lowerBound <= opt));
        if (!members[0].memory.plan.isOptimal) quickPlans++;
      };
      const run = runToEnd(instance, hasty(watch));
      assertEvacuates(scenario, run.takeChunks());
      assert.ok(summarize(run, opt).boundHeld);
    });
    expect(quickPlans).toBeGreaterThan(0);
  });

  test('ledgers travel only by contact', () => {
    forAll(scenarios, 4, (scenario) =>
      expect(checkLocality(scenario, hasty(), { trials: 2 })).toBeUndefined(),
    );
  });
});

test('a quick plan leaves an exit to the outsiders who need it', () => {
  const { graph, homebases } = buildInstance(gridFromRows(['X.aaaa.....X']));
  const exitsWith = (backlog) =>
    quickPlan(graph, [...homebases], { backlog, members: [4, 0] }).itineraries.map((r) => r.at(-1));
  expect(exitsWith([0, 0])).toEqual([0, 0, 0, 0]);
  expect(exitsWith([19, 0])).toEqual([0, 0, 11, 11]);
});

test('pooled ledgers count each agent once, at the exit that it chose last', () => {
  const news = fc.array(fc.array(fc.option(fc.nat(3)), { maxLength: 12 }), { minLength: 1 });
  forAll(news, 100, (steps) => {
    const latest = new Map();
    const ledgers = steps.map((exits, step) => {
      const choices = exits.map((exit, id) => ({ id, exit })).filter(({ exit }) => exit !== null);
      for (const { id, exit } of choices) latest.set(id, exit);
      return Ledger.of(step, choices);
    });
    const demand = [0, 1, 2, 3].map(
      (e) => [...latest.values()].filter((exit) => exit === e).length,
    );
    expect([...Ledger.pool(ledgers).demand(4)]).toEqual(demand);
  });
});

test('a crowd with a long wait ahead talks less often, and stays close to OPT', () => {
  const hall = gridFromRows(Array(70).fill('.'.repeat(70)));
  const scenario = populate(hall, { agents: 600, exits: 2, seed: 1 });
  const instance = buildInstance(scenario);
  let isQuiet = false;
  const watch = ({ awake }) => {
    isQuiet ||= awake.some(({ memory: { plan } }) => plan.team.length <= 400 && plan.silence > 1);
  };
  const run = runToEnd(instance, hasty(watch));
  assertEvacuates(scenario, run.takeChunks());
  expect(isQuiet).toBe(true);
  expect(run.step).toBeLessThan(1.1 * solveOptimum(instance.graph, instance.homebases).opt);
});

test('agents sleep while they queue', () => {
  let woken = 0;
  const counting = (graph) =>
    swift(graph, (_, group) => {
      woken += group.awake.length;
      followOwnOptimum(graph, group);
    });
  const run = runToEnd(buildInstance(populate(star(1000), { agents: 900, seed: 1 })), counting);
  expect(run.step).toBe(900);
  expect(woken).toBeLessThan(3 * 900);
});

test('a sleeping free agent frees an obeying one in its group', () => {
  // The agent on 0 sleeps with a true L of 5. The one on 2 knows only L = 3 when the undo begins.
  const { graph } = buildInstance(gridFromRows(['a.a..X']));
  const program = swift(graph, () => {});
  const [sleeper, other] = [0, 2].map((id) => ({ id, at: id, memory: program.memory(id) }));
  const step = program.epochs(1)[0].prelude[0].steps + 1;
  program.act({ step, awake: [other], members: [sleeper, other], show() {}, sleep() {} });
  expect(other.memory.lowerBound).toBe(5);
});
