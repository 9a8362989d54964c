import { exitDistances } from '../../graph/distances.ts';
import { buildGraph } from '../../graph/graph.ts';
import { type GraphScenario, Role, verticesWith } from '../../graph/scenario.ts';
import { solveOptimum } from '../../optimum/optimum.ts';
import { buildGadget, endsOf, type Gadget, type GadgetShape } from './gadget.ts';
import {
  applySwap,
  type SpanningTree,
  type Swap,
  spanningTree,
  type TreeKind,
} from './spanning-trees.ts';

/** All that it takes to rebuild a gadget and the user's tree. */
export interface GadgetChoice extends GadgetShape {
  readonly tree: TreeKind;
  readonly seed: number;
  readonly swaps: readonly Swap[];
}

/** The adversary's answer to a tree. Both scenarios have the same vertices and agents. */
export interface Attack {
  /** 1 if the tree keeps every star edge, 2 if it drops one. */
  readonly proofCase: 1 | 2;
  readonly droppedStarEdges: number;
  readonly onGraph: GraphScenario;
  readonly onTree: GraphScenario;
}

export interface GadgetFigures {
  readonly vertices: number;
  readonly agents: number;
  readonly proofCase: 1 | 2;
  readonly opt: number;
  readonly treeSteps: number;
  readonly ratio: number;
}

export function treeOf(gadget: Gadget, { tree, seed, swaps }: GadgetChoice): SpanningTree {
  const first = spanningTree(gadget, tree, seed);
  return swaps.reduce((edited, swap) => applySwap(gadget, edited, swap), first);
}

/** Case 1 fills the first star's leaves. Case 2 takes the cut-off leaf farthest from an exit. */
export function attack(gadget: Gadget, tree: SpanningTree): Attack {
  const { m, n, scenario } = gadget;
  const edges = scenario.edges.filter((_, end) => tree[end >> 1]);
  const leaves = Array.from({ length: m * n }, (_, edge) => endsOf(gadget, edge)[1]);
  const cutOff = leaves.filter((_, edge) => !tree[edge]);
  const roles = scenario.roles.slice();
  if (cutOff.length === 0) {
    for (const leaf of leaves.slice(0, n)) roles[leaf] = Role.Homebase;
  } else {
    const distance = exitDistances(buildGraph({ ...scenario, edges }));
    roles[cutOff.reduce((a, b) => (distance[b] > distance[a] ? b : a))] = Role.Homebase;
  }
  return {
    proofCase: cutOff.length === 0 ? 1 : 2,
    droppedStarEdges: cutOff.length,
    onGraph: { ...scenario, roles },
    onTree: { ...scenario, name: `${scenario.name}, on a spanning tree`, roles, edges },
  };
}

/** Every figure is counted or solved. The paper's formulas appear only in the tests. */
export function solveGadget(choice: GadgetChoice): GadgetFigures {
  const gadget = buildGadget(choice);
  const { proofCase, onGraph, onTree } = attack(gadget, treeOf(gadget, choice));
  const homebases = verticesWith(onGraph, Role.Homebase);
  const [opt, treeSteps] = [onGraph, onTree].map(
    (scenario) => solveOptimum(buildGraph(scenario), homebases).opt,
  );
  const [vertices, agents] = [onGraph.ids.length, homebases.length];
  return { vertices, agents, proofCase, opt, treeSteps, ratio: treeSteps / opt };
}
