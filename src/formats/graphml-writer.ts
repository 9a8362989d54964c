import { InputError } from '../core/errors.ts';
import { buildGraph, neighbors } from '../core/graph/graph.ts';
import { Role, type Scenario, vertexName } from '../core/graph/scenario.ts';
import { quote } from './messages.ts';

const KEYS = [
  ['graph', 'name', 'string'],
  ['graph', 'lattice', 'string'],
  ['graph', 'width', 'int'],
  ['graph', 'height', 'int'],
  ['node', 'x', 'double'],
  ['node', 'y', 'double'],
  ['node', 'role', 'string'],
];
const ROLE_NAMES: Record<number, string> = { [Role.Exit]: 'exit', [Role.Homebase]: 'homebase' };

function escapeXml(text: string): string {
  if (/[^\t\n\r -\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/u.test(text)) {
    throw new InputError(`${quote(text)} holds a character that XML does not allow.`);
  }
  return text.replace(/[<>&"\t\n\r\uFEFF]/g, (char) => `&#${char.charCodeAt(0)};`);
}

function data(values: Record<string, string | number | undefined>): string {
  return Object.entries(values)
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => `<data key="${key}">${escapeXml(String(value))}</data>`)
    .join('');
}

function positionOf(scenario: Scenario, v: number): { x?: number; y?: number } {
  if (scenario.kind === 'grid') return { x: v % scenario.width, y: Math.floor(v / scenario.width) };
  const [x, y] = scenario.positions.subarray(2 * v);
  return Number.isFinite(x + y) ? { x, y } : {};
}

function* edgesOf(scenario: Scenario): Generator<[number, number]> {
  if (scenario.kind === 'graph') {
    const { edges } = scenario;
    for (let i = 0; i < edges.length; i += 2) yield [edges[i], edges[i + 1]];
    return;
  }
  const graph = buildGraph(scenario);
  for (let u = 0; u < graph.size; u++) for (const v of neighbors(graph, u)) if (u < v) yield [u, v];
}

/** Reads back as the same scenario: a grid records its lattice and size on the graph. */
export function* graphmlLines(scenario: Scenario): Generator<string> {
  const id = (v: number): string => escapeXml(vertexName(scenario, v));
  yield '<?xml version="1.0" encoding="UTF-8"?>\n';
  yield '<graphml xmlns="http://graphml.graphdrawing.org/xmlns">\n';
  for (const [owner, key, type] of KEYS) {
    yield `<key id="${key}" for="${owner}" attr.name="${key}" attr.type="${type}"/>\n`;
  }
  const { lattice, width, height } = scenario.kind === 'grid' ? scenario : ({} as never);
  yield `<graph edgedefault="undirected">${data({ name: scenario.name, lattice, width, height })}\n`;
  for (const [v, role] of scenario.roles.entries()) {
    if (role === Role.Wall) continue;
    const values = data({ ...positionOf(scenario, v), role: ROLE_NAMES[role] });
    yield `<node id="${id(v)}">${values}</node>\n`;
  }
  for (const [u, v] of edgesOf(scenario)) yield `<edge source="${id(u)}" target="${id(v)}"/>\n`;
  yield '</graph>\n</graphml>\n';
}

export function writeGraphml(scenario: Scenario): string {
  return Array.from(graphmlLines(scenario)).join('');
}
