import type { Graph } from '../graph.ts';

const PIVOTS = 24;
const POWER_ROUNDS = 60;

/** Hops from `members[source]`, indexed like `members`. Exits are no obstacle to a drawing. */
function hopsFrom(piece: Piece, source: number): Float32Array {
  const { graph, members, placeOf } = piece;
  const hops = new Float32Array(members.length).fill(-1);
  const queue = new Int32Array(members.length);
  queue[0] = source;
  hops[source] = 0;
  for (let i = 0, end = 1; i < end; i++) {
    const u = members[queue[i]];
    for (let e = graph.offsets[u]; e < graph.offsets[u + 1]; e++) {
      const next = placeOf[graph.adjacent[e]];
      if (hops[next] >= 0) continue;
      hops[next] = hops[queue[i]] + 1;
      queue[end++] = next;
    }
  }
  return hops;
}

/** One component of a graph. */
export interface Piece {
  readonly graph: Graph;
  readonly members: readonly number[];
  /** Each vertex's index in the `members` of its own piece. */
  readonly placeOf: Int32Array;
}

function dot(a: ArrayLike<number>, b: ArrayLike<number>): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}

/** Squared distances to pivots that lie far apart, a column per pivot, doubly centered. */
function pivotColumns(piece: Piece): Float32Array[] {
  const count = piece.members.length;
  const nearest = new Float32Array(count).fill(count);
  const rowSums = new Float64Array(count);
  const columns: Float32Array[] = [];
  for (let pivot = 0; columns.length < Math.min(PIVOTS, count); ) {
    const column = hopsFrom(piece, pivot);
    const mean = dot(column, column) / count;
    for (let i = 0; i < count; i++) {
      nearest[i] = Math.min(nearest[i], column[i]);
      column[i] = column[i] * column[i] - mean;
      rowSums[i] += column[i];
    }
    for (let i = 0; i < count; i++) if (nearest[i] > nearest[pivot]) pivot = i;
    columns.push(column);
  }
  for (const column of columns) {
    for (let i = 0; i < count; i++) column[i] -= rowSums[i] / columns.length;
  }
  return columns;
}

/** The leading eigenvector among those at right angles to `other`, by power iteration. */
function leadingVector(matrix: readonly number[][], other?: readonly number[]): number[] {
  let vector = matrix.map((_, i) => (other ? (i * i) % 7 : i % 5) + 1 / (i + 1));
  for (let round = 0; round < POWER_ROUNDS; round++) {
    const product = matrix.map((row) => dot(row, vector));
    const overlap = other ? dot(product, other) : 0;
    const rest = product.map((value, i) => value - overlap * (other?.[i] ?? 0));
    const length = Math.sqrt(dot(rest, rest));
    // A path has only one dimension: what is left of the second is rounding error.
    if (length <= 1e-9 * Math.abs(overlap) || length === 0) return rest.fill(0);
    vector = rest.map((value) => value / length);
  }
  return vector;
}

/** x and y of each member, at any scale, by Brandes and Pich's pivot multidimensional scaling. */
export function pivotMds(piece: Piece): [Float64Array, Float64Array] {
  const count = piece.members.length;
  if (count <= 2) return [new Float64Array(count).map((_, i) => i), new Float64Array(count)];
  const columns = pivotColumns(piece);
  const matrix = columns.map((a) => columns.map((b) => dot(a, b)));
  const project = (weights: readonly number[]): Float64Array => {
    const axis = new Float64Array(count);
    columns.forEach((column, c) => {
      for (let i = 0; i < count; i++) axis[i] += weights[c] * column[i];
    });
    // The projection grows with the square of the drawing's extent along the axis.
    const scale = dot(axis, axis) ** 0.25 || 1;
    return axis.map((value) => value / scale);
  };
  const first = leadingVector(matrix);
  return [project(first), project(leadingVector(matrix, first))];
}
