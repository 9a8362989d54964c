import type { GridShape, Lattice } from './lattice.ts';

/** What stands on a vertex. Only grids have walls. */
export const Role = { Floor: 0, Wall: 1, Exit: 2, Homebase: 3 } as const;
export type Role = (typeof Role)[keyof typeof Role];

/** The letter of each role in a grid's rows. */
export const ROLE_LETTERS = '.#Xa';

/** Vertex `y * width + x` is the cell (x, y). A wall keeps its number but has no edges. */
export interface GridScenario extends GridShape {
  readonly kind: 'grid';
  readonly name?: string;
  readonly roles: Uint8Array;
}

/** A simple undirected graph. Vertex v is `ids[v]`. */
export interface GraphScenario {
  readonly kind: 'graph';
  readonly name?: string;
  readonly ids: readonly string[];
  /** x and y of each vertex in turn, y downwards; NaN where there is no position yet. */
  readonly positions: Float64Array;
  /** Both ends of each edge in turn. No loops, no repeats. */
  readonly edges: Int32Array;
  readonly roles: Uint8Array;
}

/** Never changed in place: an edit makes a new one. */
export type Scenario = GridScenario | GraphScenario;

/** For rows that are known to be well formed. Users' rows go through `formats`. */
export function gridFromRows(
  rows: readonly string[],
  lattice: Lattice = 'square',
  name?: string,
): GridScenario {
  const roles = Uint8Array.from(rows.join(''), (letter) => ROLE_LETTERS.indexOf(letter));
  const grid = { lattice, width: rows[0].length, height: rows.length, roles };
  return name === undefined ? { kind: 'grid', ...grid } : { kind: 'grid', name, ...grid };
}

export function rowsOf({ width, height, roles }: GridScenario): string[] {
  return Array.from({ length: height }, (_, y) =>
    Array.from(roles.subarray(y * width, (y + 1) * width), (role) => ROLE_LETTERS[role]).join(''),
  );
}

/** The id that files and people use: "x,y" on a grid. */
export function vertexName(scenario: Scenario, vertex: number): string {
  if (scenario.kind === 'graph') return scenario.ids[vertex];
  return `${vertex % scenario.width},${Math.floor(vertex / scenario.width)}`;
}

/** The reverse of `vertexName`. */
export function vertexNamed(scenario: Scenario, name: string): number | undefined {
  const [x, y] = name.split(',').map(Number);
  const vertex = scenario.kind === 'grid' ? y * scenario.width + x : scenario.ids.indexOf(name);
  return vertex in scenario.roles && vertexName(scenario, vertex) === name ? vertex : undefined;
}

export function countRole({ roles }: Scenario, role: Role): number {
  let count = 0;
  for (let v = 0; v < roles.length; v++) if (roles[v] === role) count++;
  return count;
}

/** In ascending order. */
export function verticesWith({ roles }: Scenario, role: Role): Int32Array {
  const vertices: number[] = [];
  for (let v = roles.indexOf(role); v >= 0; v = roles.indexOf(role, v + 1)) vertices.push(v);
  return new Int32Array(vertices);
}

/** Whether they have one graph and the same exits, and so differ in nothing that is public. */
export function haveSameMap(a: Scenario, b: Scenario): boolean {
  const hasSameShape =
    a.kind === 'grid'
      ? b.kind === 'grid' && a.lattice === b.lattice && a.width === b.width
      : b.kind === 'graph' && a.edges === b.edges;
  if (!hasSameShape || a.roles.length !== b.roles.length) return false;
  const isOpen = (role: number): boolean => role === Role.Floor || role === Role.Homebase;
  return a.roles.every((role, v) => role === b.roles[v] || (isOpen(role) && isOpen(b.roles[v])));
}
