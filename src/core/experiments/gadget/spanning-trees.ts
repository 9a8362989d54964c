import { InputError } from '../../errors.ts';
import { buildGraph, neighbors } from '../../graph/graph.ts';
import { seededRandom, shuffle } from '../../random.ts';
import { edgeCount, endsOf, type Gadget, isStarEdge } from './gadget.ts';

/** 1 for each edge of the gadget that is in the tree. Never changed in place. */
export type SpanningTree = Uint8Array;

export const TREE_KINDS = ['stars', 'drop', 'breadth-first', 'random'] as const;
export type TreeKind = (typeof TREE_KINDS)[number];

/** One edge exchange, by edge numbers. */
export interface Swap {
  readonly added: number;
  readonly dropped: number;
}

/** Disjoint sets of vertices. */
class Forest {
  private readonly parent: Int32Array;

  constructor(private readonly gadget: Gadget) {
    this.parent = new Int32Array(gadget.scenario.ids.length).map((_, v) => v);
  }

  private rootOf(vertex: number): number {
    const { parent } = this;
    let v = vertex;
    while (parent[v] !== v) v = parent[v] = parent[parent[v]];
    return v;
  }

  /** Adds the edge unless it would close a cycle, and says whether it did. */
  join(edge: number): boolean {
    const [u, v] = endsOf(this.gadget, edge).map((end) => this.rootOf(end));
    this.parent[u] = v;
    return u !== v;
  }
}

function allEdges(gadget: Gadget): number[] {
  return Array.from({ length: edgeCount(gadget) }, (_, edge) => edge);
}

/** Kruskal's rule: takes each edge in turn unless it closes a cycle. */
function greedyTree(gadget: Gadget, order: readonly number[]): SpanningTree {
  const tree = new Uint8Array(edgeCount(gadget));
  const forest = new Forest(gadget);
  for (const edge of order) if (forest.join(edge)) tree[edge] = 1;
  return tree;
}

function breadthFirstOrder(gadget: Gadget): number[] {
  const graph = buildGraph(gadget.scenario);
  const parentOf = new Map([[0, 0]]);
  for (const u of parentOf.keys()) {
    for (const v of neighbors(graph, u)) if (!parentOf.has(v)) parentOf.set(v, u);
  }
  return allEdges(gadget).filter((edge) => {
    const [u, v] = endsOf(gadget, edge);
    return parentOf.get(u) === v || parentOf.get(v) === u;
  });
}

/** Only `random` uses the seed. Links hold the kind and the seed, so the trees must never change. */
export function spanningTree(gadget: Gadget, kind: TreeKind, seed = 1): SpanningTree {
  const edges = allEdges(gadget);
  switch (kind) {
    case 'stars':
      return greedyTree(gadget, edges);
    case 'drop':
      return greedyTree(gadget, [...edges.slice(1), 0]);
    case 'breadth-first':
      return greedyTree(gadget, breadthFirstOrder(gadget));
    case 'random':
      return greedyTree(gadget, shuffle(edges, seededRandom(seed)));
  }
}

/** Throws InputError unless the result is a spanning tree again. */
export function applySwap(gadget: Gadget, tree: SpanningTree, swap: Swap): SpanningTree {
  const { added, dropped } = swap;
  const next = tree.slice();
  next[added] = 1;
  next[dropped] = 0;
  const forest = new Forest(gadget);
  const isExchange = tree[added] === 0 && tree[dropped] === 1;
  if (isExchange && next.every((inTree, edge) => !inTree || forest.join(edge))) return next;
  throw new InputError(`Adding edge ${added} and dropping edge ${dropped} gives no spanning tree.`);
}

/**
 * The exchange that takes `edge` out of the tree, or puts it in; undefined if every spanning tree
 * needs it. The other edge is one that spares the stars and the user's `earlier` choices, oldest
 * first, so that any tree can be reached by clicks.
 */
export function swapFor(
  gadget: Gadget,
  tree: SpanningTree,
  { edge, earlier = [] }: { edge: number; earlier?: readonly number[] },
): Swap | undefined {
  const age = new Map(earlier.map((chosen, i) => [chosen, i + 2]));
  // Kruskal's rule meets the edges from the most wanted to the least.
  const want = (e: number): number => {
    const weight = e === edge ? earlier.length + 2 : (age.get(e) ?? 1);
    const isWanted = e === edge ? !tree[e] : tree[e];
    return (isWanted ? weight : -weight) + (isStarEdge(gadget, e) ? 0.5 : 0);
  };
  const wants = allEdges(gadget).map(want);
  const order = allEdges(gadget).sort((a, b) => wants[b] - wants[a]);
  const next = greedyTree(gadget, order);
  if (next[edge] === tree[edge]) return undefined;
  return {
    added: next.findIndex((inTree, e) => inTree > tree[e]),
    dropped: next.findIndex((inTree, e) => inTree < tree[e]),
  };
}
