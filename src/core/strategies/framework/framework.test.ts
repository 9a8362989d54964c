import assert from 'node:assert/strict';
import { describe, expect, test } from 'vitest';
import { Activity } from '../../engine/activity.ts';
import { Replay } from '../../engine/replay.ts';
import { momentAt, phaseSpan } from '../../engine/timetable.ts';
import { buildInstance } from '../../graph/instance.ts';
import { gridFromRows } from '../../graph/scenario.ts';
import { solveOptimum } from '../../optimum/optimum.ts';
import { runToEnd, startRun } from '../../run.ts';
import { summarize } from '../../summary.ts';
import { assertEvacuates } from '../../testing/model.ts';
import { FAMILIES, forAll } from '../../testing/scenarios.ts';
import { VECTORS } from '../../testing/vectors.ts';
import { Attempts } from './attempts.ts';
import { evacuation } from './evacuation.ts';
import { freshMemory } from './memory.ts';
import { oneAttempt } from './one-attempt.ts';
import { walkOut } from './walk.ts';
import { zoningFor } from './zoning.ts';

function play(scenario) {
  const instance = buildInstance(scenario);
  const run = runToEnd(instance, 'framework');
  const chunks = run.takeChunks();
  return { instance, run, chunks, replay: new Replay(scenario, chunks) };
}

function assertSound(scenario, knownOpt) {
  const { instance, run, chunks, replay } = play(scenario);
  const { graph, homebases } = instance;
  assert.equal(assertEvacuates(scenario, chunks), run.step);

  const opt = knownOpt ?? solveOptimum(graph, homebases).opt;
  const p = Math.max(1, Math.ceil(Math.log2(opt)));
  let bound = 0;
  for (let j = 1; j <= p; j++) bound += 4 * zoningFor(graph, 2 ** j).colors * 2 ** j;
  assert.equal(summarize(run, opt).bound, bound);
  assert.ok(
    opt <= run.step && run.step <= bound,
    `${run.step} steps are within ${opt} to ${bound}`,
  );

  for (const epoch of run.epochs()) {
    const { color, zoneOf } = zoningFor(graph, epoch.B);
    for (let active = 1; active <= epoch.colors; active++) {
      const { start, end } = phaseSpan(epoch, active);
      const mayBeAway = (i) => color[zoneOf[homebases[i]]] === active;
      for (const step of [start + epoch.B, start + 2 * epoch.B, start + 3 * epoch.B, end]) {
        const betweenStages = (step - start) % (2 * epoch.B) !== 0;
        const away = replay
          .frameAt(step)
          .to.some(
            (at, i) => !graph.isExit[at] && at !== homebases[i] && !(betweenStages && mayBeAway(i)),
          );
        assert.ok(!away, `after step ${step} all who should be are on their homebases`);
      }
    }
  }
}

test('the framework is legal and within its bound on every vector', () => {
  for (const { scenario, opt } of VECTORS) assertSound(scenario, opt);
});

test.each(FAMILIES)('the framework is legal and within its bound on %s', (_, scenarios) => {
  forAll(scenarios, 80, assertSound);
});

test.each(FAMILIES)('on %s a gathering finds the whole zone, and nobody else', (_, scenarios) => {
  forAll(scenarios, 15, (scenario) => {
    const { instance, run: finished, replay } = play(scenario);
    const { graph, homebases } = instance;
    const run = startRun(instance, 'framework', { record: false });
    for (const epoch of finished.epochs()) {
      const { zoneOf } = zoningFor(graph, epoch.B);
      for (let color = 1; color <= epoch.colors; color++) {
        const planned = phaseSpan(epoch, color).start + epoch.B + 1;
        while (!run.done && run.step < planned) run.advance(planned);
        const { to, activities } = replay.frameAt(planned);
        const inside = [...homebases].filter((_, i) => !graph.isExit[to[i]]);
        for (const id of inside) {
          const isReturning = activities[homebases.indexOf(id)] === Activity.Returning;
          const mates = inside.filter((other) => other !== id && zoneOf[other] === zoneOf[id]);
          expect(run.describe(id).knows).toEqual(isReturning ? mates : []);
        }
      }
    }
  });
});

test('the timetable does not depend on the agents', () => {
  const epochsOf = (rows) => play(gridFromRows(rows)).run.guarantee(16).epochs;
  expect(epochsOf(['a.......X', '.........'])).toEqual(epochsOf(['aaaaaaaaX', 'aaaaaaaa.']));
});

/** Plays one Walk out stage. Agents with a route are walkers, the others idle. */
function walk(rows, routes) {
  const scenario = gridFromRows(rows);
  const moment = { stage: { kind: 'walk', start: 0, end: 8 } };
  const run = startRun(buildInstance(scenario), () => ({
    memory(id) {
      const route = routes[id] && Int32Array.from(routes[id]);
      return {
        ...freshMemory(id),
        part: route && { team: [], route, reached: 0, hasSkipped: false },
      };
    },
    act: (group) => walkOut({ group, moment }, group.awake),
  }));
  while (!run.done && run.step < 8) run.advance(8);
  return new Replay(scenario, run.takeChunks());
}

describe('the walking rule', () => {
  test('follows the plan to the step when nobody is idle, rotations included', () => {
    const replay = walk(['aa.', 'aaX'], { 0: [0, 1, 1, 2], 1: [1, 4, 5], 4: [4, 3], 3: [3, 0] });
    expect([1, 2, 3].map((step) => [...replay.frameAt(step).to])).toEqual([
      [1, 4, 0, 3],
      [1, 5, 0, 3],
      [2, 5, 0, 3],
    ]);
  });

  test('lets the earliest planned landing use an idle agent first', () => {
    const replay = walk(['a#', 'aX', 'a#'], { 0: [0, 0, 2, 3], 4: [4, 2, 3] });
    expect([...replay.frameAt(1).to]).toEqual([0, 2, 3]);
    expect([...replay.frameAt(2).to]).toEqual([3, 2, 3]);
  });

  test('stays where its route ends on idle agents', () => {
    expect(walk(['aaa.X'], { 0: [0, 1, 2] }).activeSteps).toEqual([]);
  });
});

describe('walkers that are late still leave', () => {
  // Found by the adversary. If the late walkers backtrack, each run passes the theorem's bound.
  test.each([
    ['square', ['....aa', '...aaa', '.....a', '....aa', '....aa', '....#.', '..XX..']],
    ['square', ['..aaa.', '.aa...', '......', 'aa....', '......', '....XX', '.....X', '......']],
    [
      'square',
      [
        'aa....X.',
        'aaa....X',
        'aa......',
        'aaa.....',
        'a.......',
        '........',
        '........',
        '....X...',
        '........',
      ],
    ],
    ['triangular', ['.aa.', 'aaX#', 'aaaX', 'XX..']],
    ['hexagonal', ['.X..#..', '..#a...', '...aaaa', 'a..aaa.', '..#a.a.', '..X....', '....X..']],
  ])('on the %s grid %j', (lattice, rows) => {
    const scenario = gridFromRows(rows, lattice);
    assertSound(scenario);
    // Another planner might be on time here, and the case would then test nothing.
    const { replay, run } = play(scenario);
    const stages = replay.activeSteps
      .filter((step) => replay.outAfter(step) > replay.outAfter(step - 1))
      .map((step) => momentAt(run.epochs(), step).stage.kind);
    expect(stages).toContain('backtrack');
  });
});

test('a walker that is still inside when its phase ends lives where it stands, and gets out', () => {
  const scenario = gridFromRows([`a${'.'.repeat(9)}X`]);
  const route = Int32Array.from(scenario.roles.keys());
  const stranding = (graph) => {
    const program = evacuation(graph);
    const act = (group) => {
      program.act(group);
      const { memory } = group.members[0];
      // A plan that claims too much stands in for being held up.
      if (memory.part?.isComplete === false && memory.home === 0)
        memory.part = { ...memory.part, route, isComplete: true };
    };
    return { ...program, act };
  };
  const chunks = runToEnd(buildInstance(scenario), stranding).takeChunks();
  assertEvacuates(scenario, chunks);
  const replay = new Replay(scenario, chunks);
  const places = replay.activeSteps.map((step) => replay.frameAt(step).to[0]);
  expect(places.slice(0, 4)).toEqual([1, 2, 3, 4]);
  expect(places.slice(4, 8)).toEqual([5, 6, 5, 4]);
});

describe('repairs', () => {
  test('1: zones that can share an exit get different colors', () => {
    const { replay, run } = play(gridFromRows(['aXa']));
    expect(run.epochs()[0].colors).toBe(2);
    expect(replay.activeSteps).toEqual([5, 13]);
  });

  test('3: a walker skips as soon as it can, and does not hold up the one behind', () => {
    // Rows `.iX` and `mm.`: the plan sends the first walker round by the idle agent's vertex.
    const replay = walk(['.aX', 'aa.'], { 4: [4, 1, 2], 3: [3, 4, 5, 2] });
    expect(replay.frameAt(1).skips).toEqual([{ agent: 2, path: [4, 1, 2] }]);
    expect(replay.outAfter(3)).toBe(2);
  });

  test('4: of two agents that reach their row’s exit together, the lower id goes first', () => {
    const scenario = gridFromRows(['a.X.a']);
    const fromSixteen = (graph) => {
      const attempts = new Attempts(graph);
      const epochs = [{ ...attempts.guarantee(16).epochs.at(-1), start: 0 }];
      const zoning = attempts.zoningFor(16);
      return {
        memory: freshMemory,
        act: (group) => oneAttempt({ graph, zoning, group, moment: momentAt(epochs, group.step) }),
      };
    };
    const replay = new Replay(
      scenario,
      runToEnd(buildInstance(scenario), fromSixteen).takeChunks(),
    );
    expect([...replay.frameAt(2).to]).toEqual([2, 3]);
    expect([...replay.frameAt(2).activities]).toEqual([Activity.Leaving, Activity.Leaving]);
    expect(replay.steps).toBe(3);
  });

  test('5: OPT = 1 still counts one epoch', () => {
    const { run } = play(gridFromRows(['aX']));
    expect(summarize(run, 1)).toMatchObject({
      steps: 5,
      bound: 8,
      boundHeld: true,
      epochs: [{ B: 2, colors: 1 }],
    });
  });
});
