import { describe, expect, test } from 'vitest';
import { LimitError, RuleError } from '../errors.ts';
import { neighbors } from '../graph/graph.ts';
import { buildInstance } from '../graph/instance.ts';
import { gridFromRows } from '../graph/scenario.ts';
import { randomBelow, seededRandom } from '../random.ts';
import { runToEnd, startRun } from '../run.ts';
import { adjacencyOf, plainGroups } from '../testing/model.ts';
import { FAMILIES, forAll } from '../testing/scenarios.ts';
import { bodySteps } from './body-moves.ts';
import { contactsOf, groupsOf } from './contact.ts';
import { Replay } from './replay.ts';

const program = (act) => () => ({ memory: () => ({}), act });

function firstStep(rows, act) {
  const scenario = gridFromRows(rows);
  const run = startRun(buildInstance(scenario), program(act));
  run.advance();
  const chunks = run.takeChunks();
  const frame = new Replay(scenario, chunks).frameAt(1);
  return { run, frame, bodies: [...bodySteps(scenario, chunks)][0] };
}

const moving = (targets) => (group) => {
  for (const agent of group.members) if (agent.at in targets) group.move(agent, targets[agent.at]);
};

describe('the referee', () => {
  test.each([
    ['a swap', ['aaX'], { 0: 1, 1: 0 }, [1, 0]],
    ['a rotation', ['aaX', 'aa.'], { 0: 1, 1: 4, 4: 3, 3: 0 }, [1, 4, 0, 3]],
    ['a line that moves up', ['aaX'], { 0: 1, 1: 2 }, [1, 2]],
    ['a move to its own vertex', ['aaX'], { 0: 0, 1: 2 }, [0, 2]],
  ])('accepts %s', (_, rows, targets, positions) => {
    expect([...firstStep(rows, moving(targets)).frame.to]).toEqual(positions);
  });

  test.each([
    [['aXa'], { 0: 1, 2: 1 }, 'Step 1: two agents end on (1,0).'],
    [['aaX'], { 0: 1 }, 'Step 1: two agents end on (1,0).'],
    [['a.X'], { 0: 2 }, 'Step 1: no edge leads from (0,0) to (2,0).'],
    [['a#', 'X.'], { 0: 1 }, 'Step 1: no edge leads from (0,0) to (1,0).'],
    [
      ['aX'],
      { 0: undefined },
      'Step 1: the agent on (0,0) is sent to undefined, which is no vertex.',
    ],
  ])('rejects %j with %j', (rows, targets, message) => {
    expect(() => firstStep(rows, moving(targets))).toThrow(new RuleError(message));
  });

  test('rejects two moves by one agent', () => {
    const twice = (group) => [0, 2].map((to) => group.move(group.members[0], to));
    expect(() => firstStep(['.aX'], twice)).toThrow(/two moves/);
  });

  test('rejects a skip over an empty vertex, or over an agent that moves', () => {
    const skip = (group) => group.skip(group.members[0], [1], 2);
    expect(() => firstStep(['a.X'], skip)).toThrow(/no member of the group is on \(1,0\)/);
    const both = (group) => [skip, moving({ 1: 0 })].map((act) => act(group));
    expect(() => firstStep(['aaX'], both)).toThrow(/two moves/);
  });
});

test('in a skip each body moves one edge, and the idle identities stay', () => {
  const { frame, bodies, run } = firstStep(['aaa.X'], (group) =>
    group.skip(group.members[0], [1, 2], 3),
  );
  expect([...frame.to]).toEqual([3, 1, 2]);
  expect(frame.skips).toEqual([{ agent: 0, path: [0, 1, 2, 3] }]);
  expect(run.moves).toBe(3);
  expect(bodies.moves).toEqual([0, 1, 2].map((v) => ({ body: v, from: v, to: v + 1 })));
  expect(bodies.handovers).toEqual([
    { identity: 0, from: 0, to: 2 },
    { identity: 1, from: 1, to: 0 },
    { identity: 2, from: 2, to: 1 },
  ]);
});

describe('groups', () => {
  const groupsIn = (rows) => {
    const seen = [];
    firstStep(rows, (group) => seen.push(group.members.map(({ id }) => id)));
    return seen;
  };

  test('repair 2: agents at distance 3 cannot talk, though their neighborhoods touch', () => {
    expect(groupsIn(['a..aX'])).toEqual([[0], [3]]);
  });

  test('contact reaches across an exit, and not through a wall', () => {
    expect(groupsIn(['aXa.a'])).toEqual([[0, 2, 4]]);
    expect(groupsIn(['Xa#aX'])).toEqual([[1], [3]]);
  });

  test('a program can neither see nor move an agent of another group', () => {
    let other = null;
    const act = (group) => {
      expect(group.memberAt(3 - group.members[0].at)).toBeUndefined();
      if (other) group.move(other, 1);
      other = group.members[0];
    };
    expect(() => firstStep(['a..aX'], act)).toThrow(/not in the group/);
  });

  test.each(FAMILIES)('are exact on %s, however agents sleep, wake and move', (_, scenarios) => {
    forAll(scenarios, 25, (scenario) => {
      const adjacency = adjacencyOf(scenario);
      const instance = buildInstance(scenario);
      const random = seededRandom(7);
      const wakeAt = new Map(Array.from(instance.homebases, (id) => [id, 1]));
      let seen = [];
      const run = startRun(
        instance,
        program((group) => {
          const { step, members } = group;
          const visible = adjacency.map((_, v) => v).filter((v) => group.memberAt(v));
          expect(visible).toEqual(members.map(({ at }) => at).sort((a, b) => a - b));
          expect(group.awake).toEqual(members.filter(({ id }) => wakeAt.get(id) === step));
          seen.push(visible);
          const lucky = members[randomBelow(random, members.length)];
          const to = neighbors(instance.graph, lucky.at).find(
            (v) => !group.memberAt(v) && random() < 0.5,
          );
          if (to !== undefined) group.move(lucky, to);
          for (const agent of random() < 0.2 ? [...group.awake, lucky] : group.awake) {
            wakeAt.set(agent.id, step + 1 + randomBelow(random, random() < 0.6 ? 2 : 40));
            group.sleep(agent, wakeAt.get(agent.id));
          }
        }),
      );
      const replay = new Replay(scenario);
      while (!run.done && run.step < 40) {
        const before = replay.frameAt(run.step).to.slice();
        const inside = [...before].filter((v) => !instance.graph.isExit[v]);
        const wakers = before.filter((_, i) => wakeAt.get(instance.homebases[i]) === run.step + 1);
        const expected = plainGroups(adjacency, inside);
        const labels = new Set(groupsOf(instance.graph, before).filter((label) => label >= 0));
        expect(labels.size).toBe(expected.length);
        seen = [];
        run.advance(run.step + 1);
        for (const chunk of run.takeChunks()) replay.append(chunk);
        expect(seen.sort()).toEqual(
          expected.filter((g) => g.some((v) => wakers.includes(v))).sort(),
        );
      }
    });
  });

  test('contactsOf lists direct contacts that are still inside', () => {
    const { graph } = buildInstance(gridFromRows(['aaXa.a']));
    expect(contactsOf(graph, Int32Array.of(0, 1, 3, 5, 2), 1)).toEqual([0, 2]);
  });
});

describe('the clock', () => {
  const instance = buildInstance(gridFromRows(['aX']));

  test('jumps over the steps in which all sleep', () => {
    const calls = [];
    const late = program((group) => {
      calls.push(group.step);
      if (group.step === 1) group.sleep(group.awake[0], 1e9);
      else group.move(group.awake[0], 1);
    });
    expect(runToEnd(instance, late).step).toBe(1e9);
    expect(calls).toEqual([1, 1e9]);
  });

  test('reports agents that sleep for good', () => {
    const forever = program((group) => group.sleep(group.awake[0], Infinity));
    expect(() => runToEnd(instance, forever)).toThrow(/sleeps for good/);
  });
});

describe('the trace', () => {
  const scenario = gridFromRows(['X'.padEnd(25, '.a'), ...Array(11).fill('a'.padEnd(25, '..a'))]);

  test('gives the same frames in any order, however it was cut into chunks', () => {
    const random = seededRandom(3);
    const seen = new Map();
    const run = startRun(buildInstance(scenario), 'framework');
    const streamed = new Replay(scenario);
    while (!run.done) {
      run.advance();
      for (const chunk of run.takeChunks()) streamed.append(chunk);
      seen.set(run.step, structuredClone(streamed.frameAt(run.step)));
    }
    const whole = new Replay(scenario, runToEnd(buildInstance(scenario), 'framework').takeChunks());
    expect(whole.chunks.filter(({ keyframe }) => keyframe).length).toBeGreaterThan(0);
    const steps = [...seen.keys()];
    for (let i = 0; i < 300; i++) {
      const step = steps[randomBelow(random, steps.length)];
      expect(whole.frameAt(step)).toEqual(seen.get(step));
      expect(streamed.frameAt(step)).toEqual(seen.get(step));
    }
    expect(whole.frameAt(-5).to).toEqual(whole.homebases);
    expect(whole.frameAt(1e9).out).toBe(whole.homebases.length);
  });

  test('stops a run that would outgrow its memory', () => {
    const instance = buildInstance(scenario);
    expect(() => runToEnd(instance, 'framework', { maxBytes: 1000 })).toThrow(LimitError);
  });
});
