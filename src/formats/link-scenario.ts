import { LATTICES } from '../core/graph/lattice.ts';
import { type GraphScenario, Role, type Scenario } from '../core/graph/scenario.ts';
import { checkLimit } from '../core/limits.ts';
import { GraphBuilder } from './graph-builder.ts';
import { brokenLink } from './link-envelope.ts';

// Version 1: a flat JSON list, a line feed, then the roles at two bits each, low bits first.
//   grid:  [name, 0 square | 1 triangular | 2 hexagonal, width, height]
//   graph: [name, 3, n, n ids, 2n coordinates or null, edge ends as differences from two before]
const GRAPH = 3;
const LINE_FEED = 10;
const [OPEN_LIST, OPEN_OBJECT, QUOTE, BACKSLASH] = Array.from('[{"\\', (c) => c.charCodeAt(0));

export function packScenario(scenario: Scenario): Uint8Array {
  const shape =
    scenario.kind === 'grid'
      ? [LATTICES.indexOf(scenario.lattice), scenario.width, scenario.height]
      : graphList(scenario);
  const head = new TextEncoder().encode(`${JSON.stringify([scenario.name ?? '', ...shape])}\n`);
  const bytes = new Uint8Array(head.length + Math.ceil(scenario.roles.length / 4));
  bytes.set(head);
  scenario.roles.forEach((role, v) => {
    bytes[head.length + (v >> 2)] |= role << (2 * (v & 3));
  });
  return bytes;
}

function graphList({ ids, positions, edges }: GraphScenario): unknown[] {
  const differences = edges.map((end, i) => end - (edges[i - 2] ?? 0));
  return [GRAPH, ids.length, ...ids, ...positions, ...differences];
}

export function unpackScenario(bytes: Uint8Array): Scenario {
  const split = bytes.indexOf(LINE_FEED);
  const list = parseFlatList(bytes.subarray(0, Math.max(0, split)));
  const packed = bytes.subarray(split + 1);
  const [name, kind] = list;
  if (typeof name !== 'string' || typeof kind !== 'number') throw brokenLink();
  const named = name ? { name } : {};
  if (kind === GRAPH) return { ...unpackGraph(list, packed), ...named };
  const [lattice, width, height] = [LATTICES[kind], asSize(list[2]), asSize(list[3])];
  if (!lattice) throw brokenLink();
  checkLimit('cells', width * height);
  const roles = unpackRoles(packed, width * height);
  return { kind: 'grid', ...named, lattice, width, height, roles };
}

/** Nesting is refused before parsing, where millions of brackets would cost gigabytes. */
function parseFlatList(bytes: Uint8Array): unknown[] {
  if (bytes[0] !== OPEN_LIST) throw brokenLink();
  for (let i = 1, inText = false; i < bytes.length; i++) {
    if (bytes[i] === BACKSLASH) i++;
    else if (bytes[i] === QUOTE) inText = !inText;
    else if (!inText && (bytes[i] === OPEN_LIST || bytes[i] === OPEN_OBJECT)) throw brokenLink();
  }
  try {
    return JSON.parse(new TextDecoder().decode(bytes));
  } catch {
    throw brokenLink();
  }
}

function asSize(value: unknown): number {
  if (typeof value !== 'number' || !Number.isInteger(value) || value < 1) throw brokenLink();
  return value;
}

function unpackRoles(packed: Uint8Array, size: number): Uint8Array {
  if (packed.length !== Math.ceil(size / 4)) throw brokenLink();
  return new Uint8Array(size).map((_, v) => (packed[v >> 2] >> (2 * (v & 3))) & 3);
}

function unpackGraph(list: unknown[], packed: Uint8Array): GraphScenario {
  const size = asSize(list[2]);
  const [idsAt, positionsAt, edgesAt] = [3, 3 + size, 3 + 3 * size];
  checkLimit('vertices', size);
  checkLimit('edges', (list.length - edgesAt) / 2);
  if (list.length < edgesAt) throw brokenLink();
  const builder = new GraphBuilder();
  unpackRoles(packed, size).forEach((role, v) => {
    const [id, x, y] = [list[idsAt + v], list[positionsAt + 2 * v], list[positionsAt + 2 * v + 1]];
    if (typeof id !== 'string' || role === Role.Wall) throw brokenLink();
    builder.mark(builder.declare(id), role as Role);
    if (typeof x === 'number' && typeof y === 'number') builder.place(v, x, y);
  });
  const shifted = (end: number, by: unknown): number => {
    const vertex = Number.isInteger(by) ? end + (by as number) : -1;
    if (vertex < 0 || vertex >= size) throw brokenLink();
    return vertex;
  };
  for (let i = edgesAt, u = 0, v = 0; i < list.length; i += 2) {
    u = shifted(u, list[i]);
    v = shifted(v, list[i + 1]);
    builder.join(u, v);
  }
  return builder.finish().scenario;
}
