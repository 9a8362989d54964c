import { type Graph, NONE } from '../../graph/graph.ts';
import { IntList } from '../../int-list.ts';
import type { Areas, Partition } from './partition.ts';

/** Collects zones one at a time. A zone is handed over as a tree: a first vertex, then branches. */
export class PartitionBuilder {
  readonly graph: Graph;
  readonly zoneOf: Int32Array;
  readonly onSpine: Uint8Array;
  private readonly parent: Int32Array;
  /** The distance from the top of the open zone's tree. */
  private readonly level: Int32Array;
  private readonly vertices = new IntList();
  private readonly offsets = new IntList();
  private readonly root = new IntList();
  private readonly depth = new IntList();

  constructor(graph: Graph) {
    this.graph = graph;
    this.zoneOf = new Int32Array(graph.size).fill(NONE);
    this.parent = new Int32Array(graph.size).fill(NONE);
    this.onSpine = new Uint8Array(graph.size);
    this.level = new Int32Array(graph.size);
    this.offsets.push(0);
  }

  /** Adds a vertex to the open zone, below one that is in it already. */
  attach(vertex: number, parent: number): void {
    this.zoneOf[vertex] = this.root.length;
    this.parent[vertex] = parent;
    this.level[vertex] = parent === NONE ? 0 : this.level[parent] + 1;
    this.vertices.push(vertex);
  }

  /** Closes the open zone as one that gathers, rooted at the center of its tree. */
  closeGathering(): void {
    const { parent, level } = this;
    const members = this.vertices.view().subarray(this.offsets.items[this.root.length]);
    // The center lies on the way up from a deepest vertex, half a diameter from it.
    let deepest = members[0];
    for (const v of members) if (level[v] > level[deepest]) deepest = v;
    const depthOfDeepest = level[deepest];
    // From here on `level` is the distance from `deepest`, negated on the way up to mark that path.
    for (let v = deepest, d = 0; v !== NONE; v = parent[v], d++) level[v] = -d - 1;
    let diameter = depthOfDeepest;
    for (const v of members) {
      if (level[v] < 0) continue;
      const above = level[parent[v]];
      level[v] = (above < 0 ? -above - 1 : above) + 1;
      diameter = Math.max(diameter, level[v]);
    }
    const radius = Math.ceil(diameter / 2);
    let center = deepest;
    for (let d = 0; d < radius; d++) center = parent[center];
    for (let v = center, below = NONE; v !== NONE; ) {
      const above = parent[v];
      parent[v] = below;
      below = v;
      v = above;
    }
    this.close(center, radius);
  }

  /** Adds a connected set with an exit in it. Its tree leads to the nearest exit within it. */
  addSelfSufficient(members: readonly number[]): void {
    const { offsets, adjacent, isExit } = this.graph;
    const { vertices, level } = this;
    const waiting = new Set(members.filter((v) => !isExit[v]));
    const first = vertices.length;
    for (const v of members) if (isExit[v]) this.attach(v, NONE);
    for (let i = first; i < vertices.length; i++) {
      const u = vertices.items[i];
      for (let e = offsets[u]; e < offsets[u + 1]; e++) {
        if (waiting.delete(adjacent[e])) this.attach(adjacent[e], u);
      }
    }
    this.close(NONE, level[vertices.items[vertices.length - 1]]);
  }

  finish(B: number, kind: Partition['kind'], areas?: Areas): Partition {
    const { zoneOf, parent, onSpine } = this;
    const lists = [this.root, this.depth, this.offsets, this.vertices];
    const [root, depth, offsets, vertices] = lists.map((list) => list.take());
    return { B, kind, zoneOf, parent, onSpine, root, depth, offsets, vertices, areas };
  }

  private close(root: number, depth: number): void {
    this.root.push(root);
    this.depth.push(depth);
    this.offsets.push(this.vertices.length);
  }
}
