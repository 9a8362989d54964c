import { type Graph, NONE } from '../graph/graph.ts';
import { type Hops, hopsOf } from '../graph/hops.ts';
import { avoidingLeaves } from '../graph/leaves.ts';
import type { Ints } from '../int-list.ts';

const LARGEST = 2 ** 30;

/**
 * Union-find over agents. Two agents are in contact exactly when their closed neighborhoods share
 * a vertex, so each agent covers its own and is joined to whoever covered a vertex before it.
 */
export class Linkage {
  private readonly edges: Hops;
  private readonly parent: Int32Array;
  /** For each vertex, who covered it. */
  private readonly covers: Int32Array;
  /** Both arrays hold an agent as this plus its number. Less is nobody, which makes clearing free. */
  private zero = 1;

  constructor(graph: Graph, agents: number) {
    this.edges = hopsOf(avoidingLeaves(graph));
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
    const { first, hops } = this.edges;
    const below = base?.covers ?? covers;
    const belowZero = base?.zero ?? LARGEST;
    for (let i = 0; i < length; i++) {
      const agent = items[i];
      const at = positions[agent];
      // The 0 that ends the list stands for the agent's own vertex. An exit's list is not read.
      for (let h = first[at]; h >= 0; h = hops[h] === 0 ? NONE : h + 1) {
        const v = at + hops[h];
        if (covers[v] >= zero) this.join(agent, covers[v] - zero);
        else {
          covers[v] = zero + agent;
          if (below[v] >= belowZero) this.join(agent, (base as Linkage).find(below[v] - belowZero));
        }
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
