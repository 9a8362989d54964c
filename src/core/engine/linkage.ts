import type { Graph } from '../graph/graph.ts';
import { avoidingLeaves } from '../graph/leaves.ts';
import type { Ints } from '../int-list.ts';

const LARGEST = 2 ** 30;

/**
 * Union-find over agents. Two agents are in contact exactly when their closed neighborhoods share
 * a vertex, so each agent covers its own and is joined to whoever covered a vertex before it.
 */
export class Linkage {
  private readonly graph: Graph;
  private readonly parent: Int32Array;
  /** For each vertex, who covered it. */
  private readonly covers: Int32Array;
  /** Both arrays hold an agent as this plus its number. Less is nobody, which makes clearing free. */
  private zero = 1;

  constructor(graph: Graph, agents: number) {
    this.graph = avoidingLeaves(graph);
    this.parent = new Int32Array(agents);
    this.covers = new Int32Array(graph.size);
  }

  clear(): void {
    this.zero += this.parent.length;
    if (this.zero + this.parent.length < LARGEST) return;
    this.parent.fill(0);
    this.covers.fill(0);
    this.zero = 1;
  }

  /**
   * Adds those of the agents who are not on an exit. With `base`, they are also joined to the sets of
   * that linkage that they touch.
   */
  add({ items, length }: Ints, positions: Int32Array, base?: Linkage): void {
    const { covers, zero } = this;
    const { offsets, adjacent, isExit } = this.graph;
    const below = base?.covers ?? covers;
    const belowZero = base?.zero ?? LARGEST;
    for (let i = 0; i < length; i++) {
      const agent = items[i];
      let v = positions[agent];
      if (isExit[v]) continue;
      for (let e = offsets[v], end = offsets[v + 1]; ; v = adjacent[e++]) {
        if (covers[v] >= zero) this.join(agent, covers[v] - zero);
        else {
          covers[v] = zero + agent;
          if (below[v] >= belowZero) this.join(agent, (base as Linkage).find(below[v] - belowZero));
        }
        if (e === end) break;
      }
    }
  }

  find(agent: number): number {
    const { parent, zero } = this;
    let root = agent;
    while (parent[root] >= zero) {
      const above = parent[root] - zero;
      if (parent[above] >= zero) parent[root] = parent[above];
      root = parent[root] - zero;
    }
    return root;
  }

  private join(a: number, b: number): void {
    const rootA = this.find(a);
    const rootB = this.find(b);
    if (rootA !== rootB) this.parent[Math.max(rootA, rootB)] = this.zero + Math.min(rootA, rootB);
  }
}
