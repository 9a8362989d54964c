import assert from 'node:assert/strict';
import { describe, expect, test } from 'vitest';
import { generate } from '../../experiments/generators.ts';
import { buildGraph, NONE } from '../../graph/graph.ts';
import { buildInstance } from '../../graph/instance.ts';
import { gridFromRows, Role } from '../../graph/scenario.ts';
import { pathToRoot } from '../../graph/walks.ts';
import { solveOptimum } from '../../optimum/optimum.ts';
import { runToEnd } from '../../run.ts';
import { summarize } from '../../summary.ts';
import { adjacencyOf, assertEvacuates } from '../../testing/model.ts';
import { cell, FAMILIES, forAll, grids } from '../../testing/scenarios.ts';
import { PARTITION_NAMES } from './partition.ts';
import { reachOf, zoneEdges } from './zone-graph.ts';
import { zoningFor } from './zoning.ts';

const membersOf = ({ vertices, offsets }, zone) => [
  ...vertices.subarray(offsets[zone], offsets[zone + 1]),
];

function plainReach(scenario, adjacency, members, B) {
  const reach = new Set(members);
  for (let step = 0; step < B; step++) {
    for (const u of [...reach]) {
      if (scenario.roles[u] !== Role.Exit) for (const v of adjacency[u]) reach.add(v);
    }
  }
  return reach;
}

function assertValidPartition(scenario, zoning) {
  const adjacency = adjacencyOf(scenario);
  const { B, zoneOf, parent, root, depth } = zoning;
  const floor = adjacency.map((_, v) => v).filter((v) => scenario.roles[v] !== Role.Wall);
  assert.deepEqual([...zoning.vertices.toSorted()], floor, '(C1): each vertex is in one zone');
  root.forEach((top, zone) => {
    const members = membersOf(zoning, zone);
    const paths = members.map((v) => pathToRoot(parent, v));
    for (const path of paths) {
      assert.ok(
        path.every((v) => zoneOf[v] === zone),
        'the tree stays in its zone',
      );
      assert.ok(
        path.every((v, i) => i === 0 || adjacency[v].includes(path[i - 1])),
        'and on edges',
      );
      const exits = path.filter((v) => scenario.roles[v] === Role.Exit);
      assert.deepEqual(exits, top === NONE ? [path.at(-1)] : []);
      if (top !== NONE) assert.equal(path.at(-1), top);
    }
    assert.equal(depth[zone], Math.max(...paths.map((path) => path.length - 1)));
    if (top === NONE) assert.ok(members.length <= 2 * B, 'an internal strategy fits in 2B steps');
    else assert.ok(depth[zone] <= B, '(C2): depth at most B');
  });
}

describe.each(FAMILIES)('on %s', (_, scenarios, isBounded) => {
  test.each(isBounded ? ['balls'] : PARTITION_NAMES)(
    '%s: valid zones, exact edges, proper colors',
    (name) => {
      forAll(scenarios, 25, (scenario) => {
        const graph = buildGraph(scenario);
        const adjacency = adjacencyOf(scenario);
        for (const B of [2, 4, 8, 16]) {
          const zoning = zoningFor(graph, B, name);
          assertValidPartition(scenario, zoning);
          const gathering = [...zoning.root.keys()].filter((zone) => zoning.root[zone] !== NONE);
          const reach = new Map(
            gathering.map((z) => [z, plainReach(scenario, adjacency, membersOf(zoning, z), B)]),
          );
          for (const z of gathering)
            assert.deepEqual(new Set(reachOf(graph, zoning, z)), reach.get(z));
          const close = gathering.flatMap((y) =>
            gathering
              .filter((z) => y < z && [...reach.get(y)].some((v) => reach.get(z).has(v)))
              .map((z) => [y, z]),
          );
          const edges = zoneEdges(graph, zoning);
          const pairs = Array.from({ length: edges.length / 2 }, (_, i) => [
            edges[2 * i],
            edges[2 * i + 1],
          ]);
          assert.deepEqual(pairs.sort(), close.sort());
          assert.ok(close.every(([y, z]) => zoning.color[y] !== zoning.color[z]));
          assert.ok(zoning.color.every((color, z) => zoning.root[z] !== NONE || color === 1));
          assert.equal(new Set(zoning.color).size, zoning.colors);
          assert.equal(Math.max(...zoning.color), zoning.colors);
          if (isBounded) assert.ok(zoning.colors <= 25);
        }
      });
    },
  );
});

test.each(['square', 'triangular', 'hexagonal'])(
  'colors stay bounded on large %s grids',
  (lattice) => {
    forAll(grids(lattice, { side: 70 }), 12, (scenario) => {
      for (const B of [2, 4, 8, 16, 32, 64]) {
        const zoning = zoningFor(buildGraph(scenario), B);
        assertValidPartition(scenario, zoning);
        expect(zoning.colors).toBeLessThanOrEqual(25);
      }
    });
  },
);

describe('cells', () => {
  const mostColors = (graph, name) =>
    Math.max(...[2, 4, 8, 16, 32].map((B) => zoningFor(graph, B, name).colors));

  test.each(['rooms', 'random-walls'])('need at most 13 colors on %s, unlike balls', (name) => {
    const graph = buildGraph(generate(name, { size: 96, density: 0, exits: 4, seed: 1 }));
    expect(mostColors(graph, 'cells')).toBeLessThanOrEqual(13);
    expect(mostColors(graph, 'balls')).toBeGreaterThan(20);
  });

  test.each(FAMILIES)('never need more colors than balls, and keep the bound, on %s', (_, all) => {
    forAll(all, 10, (scenario) => {
      const instance = buildInstance(scenario);
      const { opt } = solveOptimum(instance.graph, instance.homebases);
      const run = runToEnd(instance, 'framework', { partition: 'cells' });
      assertEvacuates(scenario, run.takeChunks());
      const { boundHeld, epochs } = summarize(run, opt);
      assert.ok(boundHeld);
      for (const { B, colors } of epochs) assert.ok(colors <= zoningFor(instance.graph, B).colors);
    });
  });

  test('leave a grid without walls to the paper', () => {
    const graph = buildGraph(generate('open', { size: 12, density: 0, exits: 4, seed: 1 }));
    expect(zoningFor(graph, 4, 'cells')).toEqual(zoningFor(graph, 4));
  });

  test('are used only when asked for: a run that names no partition is as in release 1.0', () => {
    const instance = buildInstance(
      generate('rooms', { size: 40, density: 0.05, exits: 4, seed: 1 }),
    );
    const colors = (options) =>
      runToEnd(instance, 'framework', options)
        .epochs()
        .map((epoch) => epoch.colors);
    expect(colors()).toEqual([8, 9, 10, 14, 13, 3]);
    expect(colors({ partition: 'cells' })).not.toEqual(colors());
    expect(() => colors({ partition: 'cubes' })).toThrow(/no partition “cubes”/);
  });
});

describe('the grid partition', () => {
  const zoned = (rows, B) => {
    const scenario = gridFromRows(rows);
    const zoning = zoningFor(buildGraph(scenario), B);
    const draw = (letter) =>
      rows.map((row, y) => [...row].map((_, x) => letter(cell(scenario, x, y))).join(''));
    const picture = draw((v) => {
      if (zoning.onSpine[v]) return 'P';
      return zoning.root[zoning.zoneOf[v]] === NONE ? 's' : 'z';
    });
    return { scenario, zoning, picture, zones: draw((v) => zoning.zoneOf[v]) };
  };

  test('anchors areas at the lower left', () => {
    expect(zoned(['...', '...', '...'], 4).zones).toEqual(['223', '001', '001']);
  });

  test('finds a monotone path that goes right and up, and cuts columns at exits', () => {
    expect(zoned(['.X..', 'X..X', '..X.', '.X..'], 8).picture).toEqual([
      'ssPP',
      'sPPs',
      'PPss',
      'zsss',
    ]);
  });

  test('repair 6: with no such path the rows are self-sufficient, though exits split them', () => {
    const { picture, zones } = zoned(['X...', '.X..', '..X.', '...X'], 8);
    expect(picture).toEqual(Array(4).fill('ssss'));
    expect(zones).toEqual(['3333', '2222', '1111', '0000']);
  });

  test('repair 7: the root is the center of the tree, as an end of P would be too deep', () => {
    const rows = Array.from({ length: 8 }, (_, y) =>
      Array.from({ length: 8 }, (_, x) =>
        x === 6 && y > 0 ? 'X' : x === 1 && y < 7 ? 'X' : '.',
      ).join(''),
    );
    const { scenario, zoning } = zoned(rows, 16);
    const zone = zoning.zoneOf[cell(scenario, 0, 7)];
    const fromTheEnd = zoning.onSpine.reduce((sum, on) => sum + on) - 1 + 7;
    expect(fromTheEnd).toBeGreaterThan(16);
    expect(zoning.depth[zone]).toBe(14);
  });
});
