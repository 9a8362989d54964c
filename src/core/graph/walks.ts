import { NONE } from './graph.ts';

/** The vertices that a timed route visits from index `start` on. */
export function withoutWaits(route: Int32Array, start: number): number[] {
  return Array.from(route.subarray(start)).filter((v, i, rest) => i === 0 || v !== rest[i - 1]);
}

/** `vertex`, its parent, and so on up to the root. */
export function pathToRoot(parent: Int32Array, vertex: number): number[] {
  const path: number[] = [];
  for (let v = vertex; v !== NONE; v = parent[v]) path.push(v);
  return path;
}
