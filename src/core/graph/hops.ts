import { IntList } from '../int-list.ts';
import { type Graph, oncePerGraph } from './graph.ts';

/**
 * The edges as differences: the neighbors of v are v plus each hop in its list, which ends with a 0.
 * Most cells of a grid share one list, so a search waits for memory far less than with `adjacent`.
 */
export interface Hops {
  /** Where each vertex's list begins. For an exit it is written as `~index`, which is negative. */
  readonly first: Int32Array;
  readonly hops: Int32Array;
}

/** Where a list begins, from its entry in `first`, whether or not that is an exit's. */
export function listAt(entry: number): number {
  return entry < 0 ? ~entry : entry;
}

/** A list ends with this many, so that it can be read four hops at a time. */
const ZEROS = 4;
/** A list is known by a hash of this many bits. */
const HASH_BITS = 10;
const GOLDEN_RATIO = 0x9e3779b1 | 0;

export const hopsOf: (graph: Graph) => Hops = oncePerGraph((graph) => {
  const first = new Int32Array(graph.size);
  const lists = new IntList();
  const byHash = new Int32Array(2 ** HASH_BITS);
  lists.extend(ZEROS);
  for (let v = 0; v < graph.size; v++) {
    const list = graph.isWall[v] ? 0 : listOf(graph, v, lists, byHash);
    first[v] = graph.isExit[v] ? ~list : list;
  }
  return { first, hops: lists.take() };
});

/** Writes the vertex's list, and takes it back if the last list with its hash is the same. */
function listOf(graph: Graph, v: number, lists: IntList, byHash: Int32Array): number {
  const { offsets, adjacent } = graph;
  const degree = offsets[v + 1] - offsets[v];
  const list = lists.extend(degree + ZEROS);
  const { items } = lists;
  let hash = 0;
  for (let i = 0; i < degree; i++) {
    items[list + i] = adjacent[offsets[v] + i] - v;
    hash = Math.imul(hash + items[list + i], GOLDEN_RATIO);
  }
  for (let i = 0; i < ZEROS; i++) items[list + degree + i] = 0;
  const known = byHash[hash >>> (32 - HASH_BITS)];
  let same = 0;
  while (same <= degree && items[known + same] === items[list + same]) same++;
  if (same > degree) {
    lists.length = list;
    return known;
  }
  byHash[hash >>> (32 - HASH_BITS)] = list;
  return list;
}
