import { expect, test } from 'vitest';
import { adjacencyOf } from '../testing/model.ts';
import { FAMILIES, forAll } from '../testing/scenarios.ts';
import { components, distancesFrom, UNREACHABLE } from './distances.ts';
import { buildGraph, neighbors } from './graph.ts';
import { hopsOf, listAt } from './hops.ts';
import { buildInstance, findObstacle } from './instance.ts';
import { populate } from './populate.ts';
import { countRole, gridFromRows, haveSameMap, Role, rowsOf } from './scenario.ts';

test.each(FAMILIES)('%s have the edges of their definition, in order', (_, scenarios) => {
  forAll(scenarios, 20, (scenario) => {
    const graph = buildGraph(scenario);
    const lists = Array.from(scenario.roles, (_, v) => [...neighbors(graph, v)]);
    expect(lists).toEqual(adjacencyOf(scenario).map((list) => list.sort((a, b) => a - b)));
  });
});

test.each(FAMILIES)(
  'the hops of %s lead to the same neighbors, and end in four zeros',
  (_, scenarios) => {
    forAll(scenarios, 20, (scenario) => {
      const graph = buildGraph(scenario);
      const { first, hops } = hopsOf(graph);
      first.forEach((entry, v) => {
        const wanted = [...neighbors(graph, v).map((u) => u - v), 0, 0, 0, 0];
        expect([...hops.subarray(listAt(entry), listAt(entry) + wanted.length)]).toEqual(wanted);
        expect(entry < 0).toBe(scenario.roles[v] === Role.Exit);
      });
    });
  },
);

test('a walk never crosses an exit', () => {
  expect([...distancesFrom(buildGraph(gridFromRows(['a.X.'])), [0])]).toEqual([
    0,
    1,
    2,
    UNREACHABLE,
  ]);
});

test('walls are in no component', () => {
  expect(components(buildGraph(gridFromRows(['.#X.'])))).toEqual({
    count: 2,
    componentOf: Int32Array.of(0, -1, 1, 1),
  });
});

test.each([
  [['a.'], 'There is no exit. Add at least one.', []],
  [['X.'], 'There is no agent. Add at least one homebase.', []],
  [['aX#a'], 'The agent at (3,0) has no way to an exit.', [3]],
  [
    ['aaaaa#X'],
    'The agents at (0,0), (1,0), (2,0) and 2 more have no way to an exit.',
    [0, 1, 2, 3, 4],
  ],
])('%j cannot be run', (rows, message, vertices) => {
  expect([...findObstacle(gridFromRows(rows)).vertices]).toEqual(vertices);
  expect(() => buildInstance(gridFromRows(rows))).toThrow(message);
});

test('populate fills only where there is a way out, the same way for a seed', () => {
  const map = gridFromRows(['..#.....', '..#.....']);
  const filled = populate(map, { agents: 8, exits: 2, seed: 5 });
  expect([countRole(filled, Role.Homebase), countRole(filled, Role.Exit)]).toEqual([8, 2]);
  expect(findObstacle(filled)).toBeUndefined();
  expect(rowsOf(filled)).toMatchInlineSnapshot(`
    [
      "..#aXaaa",
      "..#Xaaaa",
    ]
  `);
  expect(rowsOf(map)).toEqual(['..#.....', '..#.....']);
  expect(() => populate(map, { agents: 9, exits: 2, seed: 5 })).toThrow('room for 8 agents');
});

test('only the agents may differ on the same map', () => {
  const map = gridFromRows(['a.', '#X']);
  const others = [['.a', '#X'], ['a.', '.X'], ['X.', '#X'], ['a.#X']].map((rows) =>
    gridFromRows(rows),
  );
  others.push(gridFromRows(['a.', '#X'], 'triangular'));
  expect(others.map((other) => haveSameMap(map, other))).toEqual([
    true,
    false,
    false,
    false,
    false,
  ]);
});
