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
  /** For each vertex, who covered it in a base, and beside that who did in the linkage on that base. */
  private readonly covers: Int32Array;
  /** Both arrays hold an agent as this plus its number. Less is nobody, which makes clearing free. */
  private zero = 1;

  /** With a `base`, agents are also joined to the sets of that linkage that they touch. */
  constructor(
    graph: Graph,
    agents: number,
    private readonly base?: Linkage,
  ) {
    this.edges = hopsOf(avoidingLeaves(graph));
    this.parent = new Int32Array(agents);
    this.covers = base?.covers ?? new Int32Array(2 * graph.size);
  }

  clear(): void {
    this.zero += this.parent.length;
    if (this.zero + this.parent.length < LARGEST) return;
    this.parent.fill(0);
    for (let i = this.base ? 1 : 0; i < this.covers.length; i += 2) this.covers[i] = 0;
    this.zero = 1;
  }

  /** Adds those of the agents who are not on an exit. */
  add({ items, length }: Ints, positions: Int32Array): void {
    const { covers, zero, base } = this;
    const own = base ? 1 : 0;
    const { first, hops } = this.edges;
    const belowZero = base?.zero ?? LARGEST;
    for (let i = 0; i < length; i++) {
      const agent = items[i];
      const at = positions[agent];
      // The 0 that ends the list stands for the agent's own vertex. An exit's list is not read.
      for (let h = first[at]; h >= 0; h = hops[h] === 0 ? NONE : h + 1) {
        const v = 2 * (at + hops[h]);
        if (covers[v + own] >= zero) this.join(agent, covers[v + own] - zero);
        else {
          covers[v + own] = zero + agent;
          if (covers[v] >= belowZero)
            this.join(agent, (base as Linkage).find(covers[v] - belowZero));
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
