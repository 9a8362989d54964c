import { exitDistances } from '../../graph/distances.ts';
import { type Graph, neighbors } from '../../graph/graph.ts';
import type { Sliced } from '../../sliced.ts';
import { FloorSearch, floorForest, floorOf, nearestFirst, spreadOver } from '../floor-search.ts';
import { type Cover, CoverBuilder, type UncoloredRegion } from './cover.ts';
import { Exposure, Ranges } from './ranges.ts';

/** How many nearby vertices are tried as a root, besides three that always are. */
const OTHER_ROOTS = 9;
/**
 * Trying roots can take quadratic time, as round a hub with many exits. So all builds for one B
 * together look at each vertex only this often, except on small maps.
 */
const VISITS_A_VERTEX = 120;
const LEAST_VISITS = 5_000_000;
/** A build with no rival has this many times the allowance, since giving up costs more then. */
const FIRST_BUILD_FACTOR = 3;

/** A cover of any graph, one color at a time. Regions of one color share no exit, so m = 1. */
export class GreedyCover {
  private readonly toExit: Int32Array;
  /** The floor within B of an exit, in breadth-first order from the exits. */
  private readonly toCover: Int32Array;
  private readonly isUncovered: Uint8Array;
  /** The floor that no region of the color at hand holds. */
  private readonly isUnclaimed: Uint8Array;
  private readonly ball: FloorSearch;
  private readonly core: Int32Array;
  private readonly ranges: Ranges;
  /** The vertices whose range meets a region of the color at hand. */
  private readonly blocked: Exposure;
  /** The vertices whose range leaves the ball at hand. */
  private readonly leaking: Exposure;
  /** How many vertices it has looked at, over all builds. */
  private visits = 0;

  constructor(
    private readonly graph: Graph,
    private readonly B: number,
  ) {
    const toExit = exitDistances(graph);
    this.toExit = toExit;
    this.toCover = nearestFirst(floorForest(graph).order, toExit, B);
    this.isUncovered = new Uint8Array(graph.size);
    this.isUnclaimed = floorOf(graph);
    this.ball = new FloorSearch(graph, this.isUnclaimed);
    this.core = new Int32Array(this.toCover.length);
    this.ranges = new Ranges(graph, B);
    this.blocked = new Exposure(graph, B);
    this.leaking = new Exposure(graph, B);
  }

  /**
   * A cover with trees of depth at most `radius`, which is B or more. Undefined if its epoch is no
   * shorter than the rival's, or if it takes too much work.
   */
  *build(radius: number, rival?: Cover): Sliced<Cover | undefined> {
    // A rival that gets by with one color within this radius leaves little to gain.
    if (rival?.phases.length === 1 && rival.phases[0].depth <= radius) return undefined;
    const { isUncovered, isUnclaimed, blocked } = this;
    const allowance = Math.max(
      LEAST_VISITS,
      VISITS_A_VERTEX * floorForest(this.graph).order.length,
    );
    const lastVisit = rival ? allowance : this.visits + FIRST_BUILD_FACTOR * allowance;
    const cover = new CoverBuilder(this.B, rival);
    let uncovered = this.toCover;
    for (const v of uncovered) isUncovered[v] = 1;
    for (let color = 1; uncovered.length > 0; color++) {
      if (cover.isBeaten(this.B) || this.visits > lastVisit) return undefined;
      const claimed: Int32Array[] = [];
      for (const vertex of uncovered) {
        if (!isUncovered[vertex] || blocked.has(vertex)) continue;
        const region = yield* this.bestRegionFor(vertex, radius);
        cover.add(color, region);
        for (const v of region.core) isUncovered[v] = 0;
        for (const v of region.floor) isUnclaimed[v] = 0;
        blocked.add(region.floor);
        blocked.add(region.exits);
        claimed.push(region.floor);
        if (cover.isBeaten() || this.visits > lastVisit) break;
      }
      blocked.clear();
      for (const floor of claimed) for (const v of floor) isUnclaimed[v] = 1;
      this.visits += uncovered.length;
      uncovered = uncovered.filter((v) => isUncovered[v]);
    }
    return cover.isBeaten() ? undefined : cover.finish('greedy');
  }

  /** The region with the largest core that holds the vertex, and of those the shallowest. */
  private *bestRegionFor(vertex: number, radius: number): Sliced<UncoloredRegion> {
    // The vertex itself always does as a root: its range avoids the other regions, and lies within B.
    let best = { root: vertex, size: 0, depth: 0 };
    for (const root of this.rootsFor(vertex, radius)) {
      const core = this.coreAround(root, radius);
      if (core.length >= best.size && core.includes(vertex)) {
        const depth = this.ball.distance[core[core.length - 1]];
        if (core.length > best.size || depth < best.depth)
          best = { root, size: core.length, depth };
      }
      yield;
    }
    return this.ranges.region(this.coreAround(best.root, radius), best.root, this.ball);
  }

  private rootsFor(vertex: number, radius: number): Set<number> {
    const { graph, toExit } = this;
    const nearer = (u: number): number =>
      neighbors(graph, u).find((v) => toExit[v] < toExit[u]) ?? u;
    let beforeExit = vertex;
    while (toExit[beforeExit] > 1) beforeExit = nearer(beforeExit);
    const others = spreadOver(this.ball.from([vertex], radius - this.B), OTHER_ROOTS);
    return new Set([nearer(beforeExit), beforeExit, vertex, ...others]);
  }

  /**
   * Grows a ball, and gives the uncovered vertices whose range stays inside it, nearest first.
   * Valid until the next call.
   */
  private coreAround(root: number, radius: number): Int32Array {
    const { ball, leaking, blocked, isUncovered, core } = this;
    const reached = ball.from([root], radius + 1);
    this.visits += reached.length;
    let inside = reached.length;
    while (ball.distance[reached[inside - 1]] > radius) inside--;
    leaking.clear();
    leaking.add(reached.subarray(inside), ball);
    let size = 0;
    for (let i = 0; i < inside; i++) {
      const v = reached[i];
      if (isUncovered[v] && !blocked.has(v) && !leaking.has(v)) core[size++] = v;
    }
    return core.subarray(0, size);
  }
}
