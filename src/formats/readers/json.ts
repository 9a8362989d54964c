import { InputError } from '../../core/errors.ts';
import { GraphBuilder } from '../graph-builder.ts';
import { parseJson } from '../json-text.ts';
import { Fields, isObject, type JsonObject } from '../json-values.ts';
import { quote, withPlace } from '../messages.ts';
import { type Reading, readScenarioFields } from '../scenario-json.ts';
import { NeighborLists } from './neighbor-lists.ts';
import { idOf, readNodeLink } from './node-link.ts';
import type { Source } from './source.ts';

export function isJson(source: Source): boolean {
  const first = source.lines.find((line) => !line.startsWith('//')) ?? '';
  if (!/^[{[]/.test(first)) return false;
  if (/^\{\s*"/.test(first) || /^\s*\{\s*"/.test(source.text)) return true;
  // Lists of pairs or of numbers, and ids such as "[0, 0] [1, 0]", are tables.
  return !(/^\[[^[\]]*\][\s,;]*\[/.test(first) || source.table.isBracketed);
}

export function readJson({ text }: Source): Reading & { label?: string } {
  const { value, locate } = parseJson(text);
  const fields = Array.isArray(value) ? new Fields(fieldsOfList(value)) : new Fields(value, locate);
  if (isObject(value) && isNeighborTable(value))
    return { ...readNeighborTable(value), label: 'adjacency JSON' };
  const graph = isOurs(fields) ? undefined : graphIn(fields);
  if (
    !graph &&
    !fields.has('rows') &&
    !fields.has('nodes') &&
    !Number.isInteger(fields.values.version)
  ) {
    throw new InputError(
      'This JSON holds no plan and no graph. It needs "rows", or "nodes" with "edges" or "links".',
    );
  }
  return graph ? { ...readNodeLink(graph), label: 'node-link JSON' } : readScenarioFields(fields);
}

/** Our own graphs have objects for vertices and pairs for edges. A `version` alone proves nothing. */
function isOurs(fields: Fields): boolean {
  const { nodes, edges, version } = fields.values;
  if (fields.has('rows') || (Number(version) > 1 && fields.has('homebases'))) return true;
  const isForeign =
    ['links', 'adjacency'].some((field) => fields.has(field)) ||
    (fields.has('version') ? !/^\d+$/.test(String(version)) : fields.has('directed'));
  const hasIds =
    Array.isArray(nodes) &&
    nodes.every(
      (node) =>
        isObject(node) &&
        Object.keys(node).some((key) => key.toLowerCase() === 'id') &&
        !Array.isArray(node.id),
    );
  const hasPairs =
    Array.isArray(edges) &&
    (edges.length === 0 || (Array.isArray(edges[0]) && edges[0].length === 2));
  return !isForeign && hasIds && hasPairs;
}

/** Cytoscape keeps the graph under "elements", and the JSON Graph Format under "graph" or "graphs". */
function graphIn(fields: Fields): Fields | undefined {
  const holdsGraph = (each: Fields): boolean =>
    ['nodes', 'vertices', 'links', 'edges'].some((field) => each.has(field));
  if (holdsGraph(fields)) return fields;
  const { elements, graph, graphs, data } = fields.values;
  const inner = [
    Array.isArray(elements) ? fieldsOfList(elements) : elements,
    graph,
    Array.isArray(graphs) && graphs.length === 1 && graphs[0],
    data,
  ];
  return inner
    .filter(isObject)
    .map((each) => new Fields(each))
    .find(holdsGraph);
}

/** A bare list holds a plan's rows, or edges, or Cytoscape's vertices and edges in one. */
function fieldsOfList(items: unknown[]): JsonObject {
  if (items.every((item) => typeof item === 'string')) return { rows: items };
  const isVertex = (item: unknown): boolean =>
    isObject(item) && isObject(item.data) && item.data.source === undefined;
  const nodes = items.filter(isVertex);
  return { edges: items.filter((item) => !isVertex(item)), ...(nodes.length > 0 && { nodes }) };
}

const neighborsIn = (value: unknown): unknown[] | undefined =>
  Array.isArray(value) ? value : isObject(value) ? Object.keys(value) : undefined;

/** `{"a": ["b"], "b": ["a"]}`, or NetworkX's dictionary of dictionaries. */
function isNeighborTable(table: JsonObject): boolean {
  if (Object.keys(table).some((key) => /^(rows|nodes|edges|links|elements|graph)$/i.test(key)))
    return false;
  const lists = Object.values(table).map(neighborsIn);
  return (
    lists.every(Boolean) &&
    lists.some((list) =>
      list?.some((id) => typeof id !== 'object' && Object.hasOwn(table, String(id))),
    )
  );
}

function readNeighborTable(table: JsonObject): Reading {
  const builder = new GraphBuilder();
  const lists = new NeighborLists();
  for (const id of Object.keys(table)) builder.declare(id);
  for (const [u, [id, value]] of Object.entries(table).entries()) {
    withPlace(
      () => `The neighbors of ${quote(id)}`,
      () => {
        for (const neighbor of neighborsIn(value) ?? []) {
          if (Array.isArray(neighbor)) throw new InputError('List the ids alone, without weights.');
          lists.add(u, builder.mention(idOf(neighbor)));
        }
      },
    );
  }
  lists.joinIn(builder);
  return builder.finish();
}
