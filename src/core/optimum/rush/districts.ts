import { type Graph, NONE } from '../../graph/graph.ts';
import type { Sliced } from '../../sliced.ts';
import { exitForest } from '../queues.ts';

/** An exit's district is the floor that is nearest to it. Both go by the exit's index in `graph.exits`. */
export interface Districts {
  /** For each vertex. NONE where there is no way out. */
  readonly districtOf: Int32Array;
  /** For each district: those next to it, and the number of edges that cross to each. */
  readonly borders: readonly ReadonlyMap<number, number>[];
}

export function districtsOf(graph: Graph): Districts {
  const { size, offsets, adjacent, exits, isExit } = graph;
  const indexOf = new Map(Array.from(exits, (exit, i) => [exit, i]));
  const districtOf = exitForest(graph).root.map((exit) => indexOf.get(exit) ?? NONE);
  const borders = Array.from(exits, () => new Map<number, number>());
  for (let u = 0; u < size; u++) {
    for (let e = offsets[u]; e < offsets[u + 1]; e++) {
      const v = adjacent[e];
      if (districtOf[u] === districtOf[v] || isExit[u] || isExit[v]) continue;
      const border = borders[districtOf[u]];
      border.set(districtOf[v], (border.get(districtOf[v]) ?? 0) + 1);
    }
  }
  return { districtOf, borders };
}

/** The mean square of the agents that may be left over in a district. */
const TOLERANCE = 0.01;
const MAX_ROUNDS = 2000;

function dot(a: readonly number[], b: readonly number[]): number {
  return a.reduce((sum, each, i) => sum + each * b[i], 0);
}

/**
 * Heights that drain each district's surplus away, if every edge across a border lets through as many
 * agents as the heights differ. They are found by the method of conjugate gradients. Undefined if
 * there are none, as when one floor has more than its share and no way to another.
 */
export function* heightsFor(
  { borders }: Districts,
  surplus: readonly number[],
): Sliced<number[] | undefined> {
  const heights = surplus.map(() => 0);
  const rest = [...surplus];
  const change = [...surplus];
  let error = dot(rest, rest);
  for (let round = 0; round < MAX_ROUNDS && Number.isFinite(error); round++) {
    if (error <= TOLERANCE * rest.length) return heights;
    const drained = borders.map((border, i) => {
      let sum = 0;
      for (const [other, edges] of border) sum += edges * (change[i] - change[other]);
      return sum;
    });
    const scale = error / dot(change, drained);
    for (let i = 0; i < rest.length; i++) {
      heights[i] += scale * change[i];
      rest[i] -= scale * drained[i];
    }
    const before = error;
    error = dot(rest, rest);
    for (let i = 0; i < rest.length; i++) change[i] = rest[i] + (error / before) * change[i];
    yield;
  }
  return undefined;
}
