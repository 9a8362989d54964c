import { createHash } from 'node:crypto';
import { describe, expect, it } from 'vitest';
import { components } from '../../graph/distances.ts';
import { buildGraph } from '../../graph/graph.ts';
import { randomBelow, seededRandom } from '../../random.ts';
import { buildGadget } from './gadget.ts';
import { attack, solveGadget } from './proof.ts';
import { applySwap, spanningTree, swapFor, TREE_KINDS } from './spanning-trees.ts';

const SHAPES = [2, 3, 4, 5].flatMap((m) => [1, 2, 3].map((s) => ({ m, s })));
const solve = (shape, tree, seed = 1) => solveGadget({ ...shape, tree, seed, swaps: [] });

function expectSpanning(gadget, tree) {
  const { onTree } = attack(gadget, tree);
  expect(onTree.edges.length / 2).toBe(onTree.ids.length - 1);
  expect(components(buildGraph(onTree)).count).toBe(1);
}

describe('the gadget', () => {
  it('gives the figures of the paper’s example', () => {
    expect(solve({ m: 3, s: 1 }, 'stars')).toMatchObject({ vertices: 21, opt: 3, treeSteps: 5 });
  });

  it.each([...SHAPES, { m: 8, s: 8 }])('meets the formulas for m = $m, s = $s', ({ m, s }) => {
    const n = (s * m * (m + 1)) / 2;
    expect(solve({ m, s }, 'stars')).toMatchObject({
      vertices: m * (n + 1) + (m - 1) * n * (s - 1),
      agents: n,
      proofCase: 1,
      opt: s * m,
      treeSteps: n - 1,
    });
    expect(solve({ m, s }, 'drop')).toMatchObject({ agents: 1, opt: 1, treeSteps: s + 1 });
  });

  it.each(SHAPES)('has no random tree that beats the proposition for m = $m, s = $s', (shape) => {
    const { m, s } = shape;
    for (let seed = 0; seed < 25; seed++) {
      const { proofCase, ratio } = solve(shape, 'random', seed);
      expect(ratio).toBeGreaterThan(proofCase === 1 ? (m + 1) / 2 - 1 / s : s);
    }
  });

  it('takes n - 1 steps on every tree that keeps the stars', () => {
    const random = seededRandom(1);
    const gadget = buildGadget({ m: 3, s: 2 });
    let tree = spanningTree(gadget, 'stars');
    const swaps = [];
    while (swaps.length < 30) {
      const edge = 36 + randomBelow(random, tree.length - 36);
      swaps.push(swapFor(gadget, tree, { edge }));
      tree = applySwap(gadget, tree, swaps.at(-1));
      const figures = solveGadget({ m: 3, s: 2, tree: 'stars', seed: 1, swaps });
      expect(figures).toMatchObject({ proofCase: 1, treeSteps: 11 });
    }
  });

  it('draws no two vertices within a unit of each other', () => {
    const { positions: p, ids } = buildGadget({ m: 4, s: 3 }).scenario;
    const gaps = ids.flatMap((_, v) =>
      ids.slice(0, v).map((_, u) => Math.hypot(p[2 * u] - p[2 * v], p[2 * u + 1] - p[2 * v + 1])),
    );
    expect(gaps.reduce((a, b) => Math.min(a, b))).toBeGreaterThanOrEqual(1);
  });

  it('refuses a gadget past the limits before building it', () => {
    expect(() => buildGadget({ m: 1000, s: 1000 })).toThrow(/more than the limit/);
    expect(() => buildGadget({ m: 0, s: 1 })).toThrow(/number of stars/);
  });
});

describe('spanning trees', () => {
  const gadget = buildGadget({ m: 3, s: 2 });

  it('keep their edges, because links hold only the kind and the seed', () => {
    const trees = TREE_KINDS.map((kind) => spanningTree(gadget, kind, 5));
    for (const tree of trees) expectSpanning(gadget, tree);
    const digest = createHash('sha256').update(`${gadget.scenario.edges}|${trees}`).digest('hex');
    expect(digest.slice(0, 12)).toMatchInlineSnapshot(`"d86734e96467"`);
  });

  it('stay spanning trees, and any tree can be reached by clicks', () => {
    for (let seed = 0; seed < 10; seed++) {
      const goal = spanningTree(gadget, 'random', seed);
      let tree = spanningTree(gadget, 'stars');
      const earlier = [];
      const missing = () => goal.findIndex((inGoal, edge) => inGoal > tree[edge]);
      while (missing() >= 0 && earlier.length < tree.length) {
        const edge = missing();
        tree = applySwap(gadget, tree, swapFor(gadget, tree, { edge, earlier }));
        earlier.push(edge);
        expectSpanning(gadget, tree);
      }
      expect(tree).toEqual(goal);
    }
  });

  it('refuse an exchange that closes a cycle or names no edge', () => {
    const tree = spanningTree(gadget, 'stars');
    const added = tree.indexOf(0);
    expect(() => applySwap(gadget, tree, { added, dropped: 35 })).toThrow(/no spanning tree/);
    expect(() => applySwap(gadget, tree, { added: 999, dropped: 0 })).toThrow(/no spanning tree/);
  });
});
